package org.stableinfluence.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.stableinfluence.format.draft.AnswerNeededException;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.RelationChoice;
import org.stableinfluence.format.gml.GmlReader;
import org.stableinfluence.format.pajek.PajekReader;
import org.stableinfluence.format.sif.SifReader;
import org.stableinfluence.format.table.EdgeListReader;
import org.stableinfluence.format.table.Layout;
import org.stableinfluence.format.table.MatrixReader;
import org.stableinfluence.format.table.NominationReader;
import org.stableinfluence.format.table.Shape;
import org.stableinfluence.format.table.Sheet;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.ucinet.UcinetReader;
import org.stableinfluence.format.xml.GexfReader;
import org.stableinfluence.format.xml.GraphMlReader;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/**
 * Reads networks and node tables, in time linear in their size. Each method gives the data with a
 * note for every decision taken, or throws a {@link BadInputException} that names the place and the
 * remedy; a {@link RelationNeededException} lists the answers that would settle it.
 */
public final class NetworkFiles {
  private static final int ANNOUNCEMENT_BYTES = 8192;

  private interface Reading<T> {
    T run() throws IOException;
  }

  private NetworkFiles() {}

  /** Reads a network in any of the formats. */
  public static NetworkData read(Path file, ReadOptions options) {
    return guarded(file.toString(), () -> read(Source.of(file), options));
  }

  /** Reads a network from a file's content. The name is for messages. */
  public static NetworkData read(byte[] content, String name, ReadOptions options) {
    return guarded(name, () -> read(Source.of(content, name), options));
  }

  /** The content of a stream, within the limits. The caller closes the stream. */
  public static byte[] content(InputStream in, String name) {
    return guarded(name, () -> Source.content(in, name));
  }

  /**
   * Adds a node table's columns to a network, and its people without ties as isolates. Of the
   * options, only the encoding applies.
   */
  public static NetworkData addNodeTable(NetworkData network, Path file, ReadOptions options) {
    return guarded(
        file.toString(),
        () -> NodeTable.join(network, new TextFile(Source.of(file), options.encoding())));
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

  private static NetworkData read(Source source, ReadOptions options) throws IOException {
    TextFile file = new TextFile(source, options.encoding());
    RelationChoice choice = new RelationChoice(file, options.relation(), options.weight());
    Format format = options.format() == Format.AUTO ? Signature.of(file) : options.format();
    Draft draft =
        switch (format) {
          case PAJEK -> PajekReader.read(file, choice);
          case UCINET -> UcinetReader.read(file);
          case GRAPHML -> GraphMlReader.read(file);
          case GEXF -> GexfReader.read(file);
          case GML -> GmlReader.read(file);
          case SIF -> SifReader.read(file);
          case AUTO, EDGE_LIST, MATRIX, NOMINATIONS -> readTable(file, options, choice);
        };
    return draft.finish(choice);
  }

  private static Draft readTable(TextFile file, ReadOptions options, RelationChoice choice)
      throws IOException {
    Boolean header =
        options.header() == ReadOptions.Header.AUTO
            ? null
            : options.header() == ReadOptions.Header.YES;
    Sheet sheet = new Sheet(file, header);
    Format said = options.format();
    return switch (said == Format.AUTO
        ? Shape.of(sheet, options.weight() != null)
        : Layout.valueOf(said.name())) {
      case MATRIX -> MatrixReader.read(sheet);
      case NOMINATIONS -> NominationReader.read(sheet, choice);
      case SIF -> SifReader.read(file);
      case EDGE_LIST -> EdgeListReader.read(sheet, header == null, said == Format.EDGE_LIST);
    };
  }

  /**
   * What a failed reading took is unreachable by the time it is caught, so the program lives on.
   */
  private static <T> T guarded(String name, Reading<T> reading) {
    try {
      return reading.run();
    } catch (AnswerNeededException e) {
      throw new RelationNeededException(e);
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
