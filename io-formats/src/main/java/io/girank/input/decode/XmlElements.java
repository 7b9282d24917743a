package io.girank.input.decode;

import io.girank.engine.BadInputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The starts and ends of a document's elements. No DTD is read, and so no entity is declared. */
public final class XmlElements {
  private final Lines lines;
  private final ReadReport report;
  private final LineReader text;
  private final String root;
  private @Nullable XMLStreamReader reader;
  private boolean rooted;
  private long skippedLines;
  private final Map<String, String> rootAttributes = new HashMap<>();

  /** {@code root} is a pattern for the name of the root element. */
  public XmlElements(Lines lines, ReadReport report, String root) {
    this.lines = lines;
    this.report = report;
    this.text = new LineReader(lines, report);
    this.root = root;
  }

  /** Moves to the next start or end of an element below the root, or to the root's end. */
  public boolean next() throws IOException {
    if (reader == null) {
      open();
    }
    int event;
    do {
      event = event();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT);
    return event != XMLStreamConstants.END_DOCUMENT;
  }

  public boolean starts() {
    return reader().isStartElement();
  }

  public String name() {
    return reader().getLocalName();
  }

  public String namespace() {
    return Objects.requireNonNullElse(reader().getNamespaceURI(), "");
  }

  /** An attribute that has no prefix, or an empty string. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(reader().getAttributeValue("", name), "");
  }

  public String rootAttribute(String name) {
    return rootAttributes.getOrDefault(name, "");
  }

  /** Moves to the end of the element that starts here. Gives its own text, cut past any name's. */
  public String content() throws IOException {
    return content("", inner -> {});
  }

  /**
   * The same, and hands over the text of each element inside it that has the name {@code inner}.
   */
  public String content(String inner, Consumer<String> texts) throws IOException {
    StringBuilder content = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (event()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (name().equals(inner)) {
            texts.accept(content());
          } else {
            depth++;
          }
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (depth == 1 && content.length() <= Limits.NAME_BYTES) {
            content.append(reader().getText());
          }
        }
        default -> {}
      }
    }
    return content.toString();
  }

  public long line() {
    return skippedLines + reader().getLocation().getLineNumber();
  }

  public BadInputException fault(String reason) {
    return report.fatal(line(), reason);
  }

  private void open() throws IOException {
    // The JDK's own parser, since a cluster's class path may offer others with other defaults.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", Limits.XML_DEPTH);
    // These count each &amp; too, and a large file has any number of them.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    // XML allows nothing before its declaration, but templates often leave blank lines there.
    text.skipWhiteSpace();
    skippedLines = lines.number() - 1;
    try {
      reader = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    if (!next() || !name().matches(root)) {
      throw fault("the document is no <" + root + ">; check --format");
    }
    rooted = true;
    for (int i = 0; i < reader().getAttributeCount(); i++) {
      rootAttributes.put(reader().getAttributeLocalName(i), reader().getAttributeValue(i));
    }
  }

  private int event() throws IOException {
    try {
      text.progressed();
      if (!rooted) {
        text.expectXmlElement();
      }
      return reader().next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private BadInputException malformed(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException failure) {
      throw failure;
    }
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
    long line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
    return report.fatal(
        line > 0 ? skippedLines + line : lines.number(),
        "not well-formed XML (" + Excerpt.of(cause) + "); mend it, or export it again");
  }

  private XMLStreamReader reader() {
    return Objects.requireNonNull(reader);
  }
}
