package org.stableinfluence.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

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
    RelationChoice choice = new RelationChoice(file, options);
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
    Sheet sheet = new Sheet(file, options.header());
    Format said = options.format();
    return switch (said == Format.AUTO ? Shape.of(sheet, options.weight() != null) : said) {
      case MATRIX -> MatrixReader.read(sheet);
      case NOMINATIONS -> NominationReader.read(sheet, choice);
      case SIF -> SifReader.read(file);
      default -> EdgeListReader.read(sheet, options);
    };
  }

  /**
   * What a failed reading took is unreachable by the time it is caught, so the program lives on.
   */
  private static <T> T guarded(String name, Reading<T> reading) {
    try {
      return reading.run();
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException(
          "%s: It cannot be read (%s). Check that it is complete and that you may open it."
              .formatted(name, reason == null ? "it ends too soon" : reason),
          e);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(name + ": " + outOfMemory(), e);
    }
  }

  static String outOfMemory() {
    return "The network does not fit in the %s MB of memory that Java was given. Give it more (such as -Xmx4g), or read a part of the network."
        .formatted(Words.number(Runtime.getRuntime().maxMemory() >> 20));
  }
}
