package io.girank.input.parse.bookmark;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.XmlElements;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.Parser;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads the XML of Delicious and Pinboard: {@code <posts user>}, and in it each {@code <post href
 * tag>} with spaces between its tags.
 */
public final class DeliciousParser implements Parser {
  private final XmlElements xml;
  private final ReadReport report;
  private final AssignmentSink sink;
  private final Consumer<Span> untagged;
  private final String fileUser;

  /** {@code fileUser} is the user unless the file names one. */
  public DeliciousParser(
      Lines lines,
      String fileUser,
      ReadReport report,
      AssignmentSink sink,
      Consumer<Span> untagged) {
    this.xml = new XmlElements(lines, report, "posts");
    this.fileUser = fileUser;
    this.report = report;
    this.sink = sink;
    this.untagged = untagged;
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen++) {
      if (!xml.next()) {
        return false;
      }
      if (xml.starts() && xml.name().equals("post")) {
        readPost();
      }
    }
    return true;
  }

  private void readPost() {
    report.count(InputCounts.LINES, 1);
    Span address = name(xml.attribute("href").strip());
    if (address.length() == 0) {
      report.broken(xml.line(), "a bookmark has no address", xml.attribute("description"));
      return;
    }
    String user = xml.rootAttribute("user").strip();
    List<String> tags =
        Stream.of((xml.attribute("tag") + " " + xml.attribute("tags")).split(" ", -1))
            .filter(tag -> !tag.isBlank() && !tag.equals("system:unfiled"))
            .toList();
    if (tags.isEmpty()) {
      untagged.accept(address);
    }
    tags.forEach(
        tag -> sink.assignment(name(user.isEmpty() ? fileUser : user), name(tag), address));
  }

  private Span name(String text) {
    return Limits.checkName(Span.of(text), report, xml.line());
  }
}
