package org.stableinfluence.format.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;

/** Looks through an edge column for what its name does not tell: codes, and waves. */
final class EdgeValues {
  static final int LOWEST_CODE = 9;

  private static final int MOST_WAVES = 12;

  /** RSiena's missing answer and structural zero, and the codes of codebooks. */
  private static final List<Integer> CODES =
      List.of(9, 10, 88, 98, 99, 888, 998, 999, 9998, 9999, 99999);

  private static final int STRUCTURAL_ONE = 11;

  /** Fewer rows than this with weights of 1 and 10 are no sign of a code. */
  private static final int TELLING_ROWS = 20;

  private EdgeValues() {}

  /** Asks about values that stand apart from the others, where a codebook would put its codes. */
  static void queryCodes(
      TextFile file, NetworkData data, BitSet kept, Column values, boolean matrix) {
    double top = 0;
    int atTop = 0;
    boolean whole = true;
    int[] counts = new int[CODES.size()];
    int[] inRow = new int[data.names().size()];
    for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
      double value = values.tieValue(edge);
      whole &= !(value % 1 > 0);
      int code = value < LOWEST_CODE || value % 1 != 0 ? -1 : CODES.indexOf((int) value);
      if (code >= 0 && data.source(edge) != data.target(edge)) {
        counts[code]++;
        inRow[data.source(edge)]++;
      } else if (code < 0 && value >= top && value != STRUCTURAL_ONE) {
        atTop = value > top ? 1 : atTop + 1;
        top = value;
      }
    }
    boolean fillsRow = matrix && Arrays.stream(inRow).anyMatch(count -> 2 * count > inRow.length);
    List<String> codes = new ArrayList<>();
    for (int code = 0; code < counts.length && top > 0; code++) {
      boolean apart =
          CODES.get(code) > STRUCTURAL_ONE
              ? CODES.get(code) > (counts[code] > 2 ? 4 : 9) * top
                  || (fillsRow && CODES.get(code) > top)
              : whole
                  && top <= 6
                  && (matrix || kept.cardinality() >= TELLING_ROWS)
                  && (top <= 2 || fillsRow || (matrix && counts[code] > 2 * atTop));
      if (counts[code] > 0 && apart) {
        codes.add(CODES.get(code).toString());
      }
    }
    if (!codes.isEmpty()) {
      throw file.ask(
          "%s may be a code, such as 9 for no answer or 10 for a structural zero in RSiena: the other values of ties go up to %s."
              .formatted(String.join(" or ", codes), Cells.text(top)),
          file.codes().adding(codes, "no tie"),
          file.codes().closing("all are strengths of ties"));
    }
  }

  /** Whether the column has a few values, under which many pairs come again, once under each. */
  static boolean holdsWaves(NetworkData data, Column column) {
    boolean named = Headers.namesWaves(column.name());
    boolean scattered = named || column.name().matches("column\\d+");
    if (data.edgeCount() == 0
        || (!scattered && Objects.equals(column.cell(0), column.cell(data.edgeCount() - 1)))) {
      return false;
    }
    List<@Nullable Object> waves = new ArrayList<>();
    byte[] waveOf = new byte[data.edgeCount()];
    for (int edge = 0; edge < waveOf.length; edge++) {
      Object cell = column.cell(edge);
      int wave = waves.lastIndexOf(cell);
      // Under a name that says nothing of waves, each wave must stand in one block.
      if (wave < 0 ? waves.size() == MOST_WAVES : !scattered && wave < waves.size() - 1) {
        return false;
      }
      if (wave < 0) {
        wave = waves.size();
        waves.add(cell);
      }
      waveOf[edge] = (byte) wave;
    }
    if (waves.size() < 2) {
      return false;
    }
    long[] keys =
        IntStream.range(0, waveOf.length)
            .mapToLong(
                edge ->
                    ((long) data.source(edge) * Limits.PEOPLE + data.target(edge)) * MOST_WAVES
                        + waveOf[edge])
            .sorted()
            .toArray();
    long across = 0;
    long inside = 0;
    for (int i = 1; i < keys.length; i++) {
      inside += keys[i] == keys[i - 1] ? 1 : 0;
      across += keys[i] != keys[i - 1] && keys[i] / MOST_WAVES == keys[i - 1] / MOST_WAVES ? 1 : 0;
    }
    // Within a wave a pair may come again, once for each relation.
    return named
        ? across > 0 && 10 * across >= keys.length - inside
        : across > 2 && 10 * across >= keys.length && 4 * inside <= across;
  }
}
