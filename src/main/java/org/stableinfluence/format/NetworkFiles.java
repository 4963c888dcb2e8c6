package org.stableinfluence.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.workbook.ChosenSheets;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/**
 * Reads networks and node tables, in time linear in their size. Each method gives the data with a
 * note for every decision taken, or throws a {@link BadInputException} that names the place and the
 * remedy; an {@link AnswerNeededException} lists the answers that would settle it.
 */
public final class NetworkFiles {
  private static final int ANNOUNCEMENT_BYTES = 8192;

  private interface Step<T> {
    T run() throws IOException;
  }

  private NetworkFiles() {}

  /** Reads a network in any of the formats. */
  public static NetworkData read(Path file, ReadOptions options) {
    return read(file, null, options);
  }

  /** Reads a network with its node table, if there is one. */
  public static NetworkData read(Path file, @Nullable Path nodes, ReadOptions options) {
    return guarded(named(file, nodes), () -> new FileReading(options).of(file, nodes));
  }

  /** Reads a network from a file's content. The name is for messages. */
  public static NetworkData read(byte[] content, String name, ReadOptions options) {
    return guarded(name, () -> new FileReading(options).of(Source.of(content, name)));
  }

  /** Reads a network as far as it can be, and tells how it was understood. Never refuses. */
  public static Preview preview(Path file, @Nullable Path nodes, ReadOptions options) {
    FileReading reading = new FileReading(options);
    try {
      return reading.preview(guarded(named(file, nodes), () -> reading.of(file, nodes)), null);
    } catch (BadInputException problem) {
      return reading.preview(null, problem);
    }
  }

  /** The sheets of a workbook; none if the file is something else, or cannot be read. */
  public static List<String> sheets(Path file) {
    try {
      return guarded(
          file.toString(),
          () ->
              ChosenSheets.isWorkbook(Source.of(file))
                  ? ChosenSheets.names(Source.of(file))
                  : List.of());
    } catch (BadInputException unreadable) {
      return List.of();
    }
  }

  /** The content of a stream, within the limits. The caller closes the stream. */
  public static byte[] content(InputStream in, String name) {
    return guarded(name, () -> Source.content(in, name));
  }

  /**
   * Adds a node table's columns to a network, and its people without ties as isolates. Of the
   * options, the encoding applies, and what the network's IDs are made of.
   */
  public static NetworkData addNodeTable(NetworkData network, Path file, ReadOptions options) {
    return guarded(
        file.toString(), () -> new FileReading(options).withPeople(network, Source.of(file)));
  }

  /**
   * The format that the first bytes of a stream announce; {@link Format#AUTO} for a table or for
   * anything that cannot be read. The caller closes the stream.
   */
  public static Format announcedFormat(InputStream in) throws IOException {
    byte[] head = in.readNBytes(ANNOUNCEMENT_BYTES);
    try {
      return Signature.of(new TextFile(Source.of(head, ""), "UTF-8"));
    } catch (BadInputException | ZipException | EOFException unreadable) {
      return Format.AUTO;
    }
  }

  private static String named(Path file, @Nullable Path nodes) {
    return nodes == null ? file.toString() : file + " or " + nodes;
  }

  /**
   * What a failed reading took is unreachable by the time it is caught, so the program lives on.
   */
  private static <T> T guarded(String name, Step<T> step) {
    try {
      return step.run();
    } catch (AnswerNeededException e) {
      throw e.answers().stream().allMatch(answer -> answer.description().has(Aspect.RELATION))
          ? new RelationNeededException(e)
          : e;
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException(
          "%s: It cannot be read (%s). Check that it is complete and that you may open it."
              .formatted(name, reason == null ? "it ends too soon" : reason),
          e);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(name + ": " + Limits.outOfMemory(), e);
    }
  }
}
