package org.stableinfluence.format;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.UUID;
import org.stableinfluence.model.BadInputException;

/** A file to be written whole or not at all, and never over an input. */
public final class OutputFile {
  /** Writes a file's content as text. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes a file's content as bytes. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path path;
  private final Path target;

  private OutputFile(Path path, Path target) {
    this.path = path;
    this.target = target;
  }

  /**
   * Checks that the file can be written. Call it before long work, so that a mistake shows at once.
   *
   * @param inputs the files that were read, under any of their names
   */
  public static OutputFile at(Path path, Collection<Path> inputs) {
    try {
      boolean exists = Files.exists(path);
      if (exists && !Files.isRegularFile(path)) {
        throw refusal(path, "it is a folder or a device. Name a file");
      }
      for (Path input : inputs) {
        if (exists && Files.exists(input) && Files.isSameFile(path, input)) {
          throw refusal(path, "it is an input, which is never overwritten. Choose another name");
        }
      }
      Path target = exists ? path.toRealPath() : path.toAbsolutePath();
      Path folder = target.getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw refusal(path, "its folder does not exist. Create the folder, or choose another");
      }
      if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
        throw refusal(path, "it or its folder is read-only. Choose another place");
      }
      return new OutputFile(path, target);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** The path as it was given. */
  public Path path() {
    return path;
  }

  /** Writes the text in UTF-8. If anything fails, an earlier file stays as it was. */
  public void write(Text content) {
    writeBytes(
        bytes -> {
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  /** Writes the bytes. If anything fails, an earlier file stays as it was. */
  public void writeBytes(Bytes content) {
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try {
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
          keepPermissions(draft);
          content.writeTo(out);
        }
        sync(draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure(path, e);
    } catch (UncheckedIOException e) {
      throw failure(path, e);
    }
  }

  private void keepPermissions(Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
  }

  private static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static BadInputException refusal(Path path, String reason) {
    return new BadInputException("Cannot write " + path + ": " + reason + ".");
  }

  private static BadInputException failure(Path path, Exception cause) {
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return new BadInputException(
        "Cannot write %s%s. Nothing was changed. Check that the disk has room and that no other program has the file open."
            .formatted(path, reason == null ? "" : ": " + reason),
        cause);
  }
}
