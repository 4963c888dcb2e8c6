package org.stableinfluence.format.text;

import org.stableinfluence.text.Words;

/** The most that a file may hold. Each is far above what surveys and crawls bring. */
public final class Limits {
  public static final int PEOPLE = 5_000_000;
  public static final int EDGES = 50_000_000;
  public static final int COLUMNS = 20_000;

  /** Bytes in a file, after unpacking. */
  static final long FILE_BYTES = 4_000_000_000L;

  /** Bytes from a pipe or other stream, which are held in memory. */
  static final int STREAM_BYTES = 500_000_000;

  /** Bytes in all the parts of a workbook, after unpacking. */
  public static final int WORKBOOK_BYTES = 500_000_000;

  /** Characters in a line, or in one value or tag of a format that does not go by lines. */
  public static final int LINE = 2_000_000;

  public static final int NAME = 10_000;
  public static final int NESTING = 100;
  public static final int RELATIONS = 1_000;

  /** The least memory that one person takes, for refusing a count before acting on it. */
  public static final int BYTES_PER_PERSON = 100;

  private Limits() {}

  public static String outOfMemory() {
    return "The network does not fit in the %s MB of memory that Java was given. Give it more (such as -Xmx4g), or read a part of the network."
        .formatted(Words.number(Runtime.getRuntime().maxMemory() >> 20));
  }
}
