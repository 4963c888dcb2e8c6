package org.stableinfluence.format.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/**
 * One pass over a workbook's zip file, before anything in it is parsed. It checks the unpacked size
 * and the checksums, and picks up the few tags that the library does not report.
 */
final class Archive {
  private static final Pattern TAG =
      Pattern.compile("<(?:\\w+:)?(?:mergeCell|Relationship|calcPr)\\s[^<>]*>");
  private static final int LONGEST_TAG = 4096;

  private final Source source;
  private final Map<String, List<String>> tagsByPart = new HashMap<>();
  private long unpacked;

  Archive(Source source, SeekableByteChannel bytes) throws IOException {
    this.source = source;
    try (bytes;
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.stream().noneMatch(part -> Cells.key(part.getName()).matches("xl/workbook.*xml"))) {
        throw source.error(
            parts.stream().anyMatch(part -> part.getName().matches("content.xml|xl/.*|Index/.*"))
                ? "This kind of workbook cannot be read. Open it, choose File > Save As (or Export), and save it as an Excel Workbook (.xlsx)."
                : "This is a zip archive, not a workbook. Unpack it, and read the file inside.");
      }
      // The stated sizes give a quick answer; but they may be false, so the bytes are counted too.
      if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > Limits.WORKBOOK_BYTES) {
        throw tooLarge(source);
      }
      for (ZipArchiveEntry part : parts) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
          tagsByPart.put(Cells.key("/" + part.getName()), tags(in));
          if (in.getChecksum().getValue() != part.getCrc()) {
            throw new IOException("a checksum is wrong");
          }
        }
      }
    }
  }

  static BadInputException tooLarge(Source source) {
    return source.error(
        "The workbook unpacks to more than %s MB, which is the limit. Save the sheet as CSV, and read that file."
            .formatted(Limits.WORKBOOK_BYTES / 1_000_000));
  }

  /** The merged cells of the sheet that has this ID among the workbook's parts. */
  List<CellRangeAddress> merged(String sheetId) {
    return tagsIn("/xl/_rels/workbook.xml.rels")
        .filter(tag -> attribute(tag, "Id").equals(sheetId))
        .map(tag -> attribute(tag, "Target"))
        .flatMap(target -> tagsIn(target.startsWith("/") ? target : "/xl/" + target))
        .map(tag -> CellRangeAddress.valueOf(attribute(tag, "ref")))
        .toList();
  }

  /** Whether the program that wrote the workbook left it to Excel to work out the formulas. */
  boolean awaitsCalculation() {
    return tagsIn("/xl/workbook.xml")
        .anyMatch(tag -> attribute(tag, "fullCalcOnLoad").matches("1|true"));
  }

  boolean hasStyles() {
    return tagsByPart.keySet().stream().anyMatch(part -> part.endsWith("styles.xml"));
  }

  private Stream<String> tagsIn(String part) {
    return tagsByPart.getOrDefault(Cells.key(part), List.of()).stream();
  }

  private static String attribute(String tag, String name) {
    Matcher value = Pattern.compile("\\s" + name + "\\s*=\\s*[\"']([^\"']*)").matcher(tag);
    return value.find() ? value.group(1) : "";
  }

  private List<String> tags(InputStream in) throws IOException {
    List<String> tags = new ArrayList<>();
    byte[] buffer = new byte[1 << 16];
    String unfinished = "";
    for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
      unpacked += size;
      if (unpacked > Limits.WORKBOOK_BYTES) {
        throw tooLarge(source);
      }
      String text = unfinished + new String(buffer, 0, size, ISO_8859_1);
      if (Stream.of("mergeCell", "Relationship", "calcPr").anyMatch(text::contains)) {
        TAG.matcher(text).results().forEach(tag -> tags.add(tag.group()));
      }
      String end = text.substring(Math.max(0, text.length() - LONGEST_TAG));
      unfinished = end.substring(end.lastIndexOf('>') + 1);
    }
    return tags;
  }
}
