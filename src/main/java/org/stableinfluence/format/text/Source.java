package org.stableinfluence.format.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** Bytes that can be read more than once, with the name that errors about them start with. */
public final class Source {
  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;

  private @Nullable Path path;
  private String sheet = "";

  private Source(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  public static Source of(Path file) throws IOException {
    Source source =
        new Source(String.valueOf(file.getFileName()), () -> Files.newInputStream(file));
    if (!Files.exists(file)) {
      throw new BadInputException("There is no file " + file + ". Check its name and folder.");
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a file in it.");
    }
    if (!Files.isRegularFile(file)) {
      try (InputStream pipe = Files.newInputStream(file)) {
        return of(content(pipe, source.name), source.name);
      }
    }
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw source.tooMany(Limits.FILE_BYTES, "bytes");
    }
    source.path = file;
    return source;
  }

  public static Source of(byte[] content, String name) {
    return new Source(name, () -> new ByteArrayInputStream(content));
  }

  public static byte[] content(InputStream in, String name) throws IOException {
    byte[] content = in.readNBytes(Limits.STREAM_BYTES + 1);
    if (content.length > Limits.STREAM_BYTES) {
      throw of(content, name).tooMany(Limits.STREAM_BYTES, "bytes");
    }
    return content;
  }

  /** A sheet of this workbook, as tab-separated UTF-8 with a line for each row. */
  public Source sheet(String title, byte[] text) {
    Source part = of(text, name + ", sheet " + Cells.quoted(title));
    part.sheet = title;
    return part;
  }

  public boolean isSheet() {
    return !sheet.isEmpty();
  }

  /** The name without a sheet's. */
  public String fileName() {
    return isSheet() ? name.substring(0, name.lastIndexOf(", sheet \"")) : name;
  }

  /** The sheet's own name; empty if this is no sheet. */
  public String sheetName() {
    return sheet;
  }

  /** The name with a line's number, which in a sheet is the row's. */
  public String place(int line) {
    return name + (isSheet() ? ", row " : ", line ") + line;
  }

  /** The file that holds these very bytes, for a library that needs one. */
  public Optional<Path> plainFile() {
    return Optional.ofNullable(hasEnding(".gz") ? null : path);
  }

  public String name() {
    return name;
  }

  public boolean hasEnding(String ending) {
    return Cells.key(name).endsWith(ending) || Cells.key(name).endsWith(ending + ".gz");
  }

  /** The bytes from the start, unpacked if they are gzipped. */
  public InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(opener.open());
    try {
      in.mark(2);
      boolean packed = in.read() == 0x1F && in.read() == 0x8B;
      in.reset();
      return packed ? new Bounded(new GZIPInputStream(in, 1 << 16)) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public BadInputException error(String message, Object... args) {
    return new BadInputException(name + ": " + filled(message, args));
  }

  public BadInputException error(int line, String message, Object... args) {
    return new BadInputException(place(line) + ": " + filled(message, args));
  }

  public BadInputException tooMany(long limit, String things) {
    return error(
        "It has more than %s %s, which is the limit. Read a part of the network.",
        Words.number(limit), things);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Without arguments it is plain text.
  static String filled(String text, Object... args) {
    return args.length == 0 ? text : text.formatted(args);
  }

  private final class Bounded extends FilterInputStream {
    private long total;

    Bounded(InputStream unpacked) {
      super(unpacked);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total += count;
      if (total > Limits.FILE_BYTES) {
        throw tooMany(Limits.FILE_BYTES, "bytes when unpacked");
      }
      return count;
    }
  }
}
