package io.girank.page;

import static io.girank.output.Sentences.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;

/** What every page starts from. */
public final class Pages {
  private Pages() {}

  /** A page with the style sheet in it, and an empty body. */
  public static Document blank(String title) throws IOException {
    Document page = Document.createShell("");
    page.outputSettings().prettyPrint(false);
    page.prependChild(new DocumentType("html", "", ""));
    page.expectFirst("html").attr("lang", "en");
    page.head().appendElement("meta").attr("charset", "utf-8");
    page.head()
        .appendElement("meta")
        .attr("name", "viewport")
        .attr("content", "width=device-width, initial-scale=1");
    page.title(title);
    String style = Resources.toString(Resources.getResource(Pages.class, "report.css"), UTF_8);
    page.head().appendElement("style").appendChild(new DataNode(style));
    return page;
  }

  /** Adds a table whose first {@code headings} columns name its rows. */
  public static Element table(
      Element parent, List<String> header, int headings, List<List<String>> rows) {
    Element table = parent.appendElement("div").addClass("wide").appendElement("table");
    Element first = table.appendElement("thead").appendElement("tr");
    header.forEach(title -> first.appendElement("th").text(title));
    Element body = table.appendElement("tbody");
    for (List<String> cells : rows) {
      Element row = body.appendElement("tr");
      cells.forEach(
          cell -> row.appendElement(row.childrenSize() < headings ? "th" : "td").text(cell));
    }
    return table;
  }

  /** A number for people to read: whole ones in full, others to four digits. */
  public static String brief(double number) {
    return Math.abs(number) >= 1000
        ? format("%,.0f", number)
        : new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
