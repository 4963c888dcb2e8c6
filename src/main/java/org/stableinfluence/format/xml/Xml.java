package org.stableinfluence.format.xml;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/** Walks an XML file element by element, within limits, and never looks outside the file. */
final class Xml implements Closeable {
  private final TextFile file;
  private final Bounded in;
  private final XMLStreamReader parser;
  private int depth;

  /** Opens the file at its root element, which must have the given name. */
  static Xml open(TextFile file, String root) throws IOException {
    Bounded in = new Bounded(file);
    try {
      Xml xml = new Xml(file, in);
      if (!xml.nextChild(0) || !xml.name().equals(root)) {
        throw file.error(in.line, "The file does not start with <" + root + ">. Check its format.");
      }
      return xml;
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private Xml(TextFile file, Bounded in) throws IOException {
    this.file = file;
    this.in = in;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer Javas allow only 100,000 of &amp; and the like in a file. With no DTD, none can expand;
    // and the size of a tag and the nesting have limits of their own here.
    for (String limit :
        List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
      factory.setProperty("jdk.xml." + limit, "0");
    }
    factory.setProperty("jdk.xml.elementAttributeLimit", Integer.toString(Limits.COLUMNS));
    try {
      this.parser = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw malformed(file, 1, e);
    }
  }

  /** How many elements are open, the present one included. */
  int depth() {
    return depth;
  }

  /** Moves to the next child of the element at that depth; false once that element has ended. */
  boolean nextChild(int parent) throws IOException {
    while (depth >= parent) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        break;
      }
    }
    return false;
  }

  /** The element's name without a prefix. */
  String name() {
    String name = parser.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** The attribute's value; empty if it is absent. */
  String attribute(String name) {
    String value = parser.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  String required(String name) {
    String value = Cells.trimmed(attribute(name));
    if (value.isEmpty()) {
      throw error("<" + name() + "> has no attribute \"" + name + "\". Add it.");
    }
    return value;
  }

  /** Reads to the element's end, and returns all the text within it. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
        if (text.length() > Limits.LINE) {
          throw Lines.tooLong(file.source(), line(), "value");
        }
      }
    }
    return text.toString();
  }

  int line() {
    return in.line + Math.max(0, parser.getLocation().getLineNumber() - 1);
  }

  BadInputException error(String message) {
    return file.error(line(), message);
  }

  private int advance() throws IOException {
    int event;
    try {
      in.sinceEvent = 0;
      event = parser.hasNext() ? parser.next() : XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the messages for some faults in a DOCTYPE, and fails in looking them up.
      throw malformed(file, line(), e);
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
      throw error(
          "Elements are nested more than %s deep, which is the limit. Export the network again."
              .formatted(Limits.NESTING));
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  private static BadInputException malformed(TextFile file, int line, Exception fault) {
    String message = String.valueOf(fault.getMessage());
    String detail = message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", "");
    return file.error(
        line,
        "The XML is damaged, cut short or uses entities, which are not read. Export the network again. (%s)"
            .formatted(detail.length() > 200 ? detail.substring(0, 200) : detail));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The text from its first mark on, refusing any one tag or comment beyond the limit. */
  private static final class Bounded extends Reader {
    private final TextFile file;
    private final Reader text;
    private boolean started;

    /** The line on which the XML starts. */
    int line = 1;

    int sinceEvent;

    Bounded(TextFile file) throws IOException {
      this.file = file;
      this.text = file.open();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      while (!started) {
        int c = text.read();
        line += c == '\n' ? 1 : 0;
        started = c < 0 || !Cells.isSpace((char) c);
        if (started && c >= 0) {
          buffer[offset] = (char) c;
          return 1;
        }
      }
      int count = text.read(buffer, offset, length);
      sinceEvent += count;
      if (sinceEvent > Limits.LINE) {
        throw Lines.tooLong(file.source(), line, "text of one tag, here or below,");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
