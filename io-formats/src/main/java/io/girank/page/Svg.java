package io.girank.page;

import static io.girank.output.Sentences.format;

import java.util.List;
import org.jsoup.nodes.Element;

/** A drawing inside the report. Text goes in as text nodes, so no label can become markup. */
public final class Svg {
  private static final int COLOURS = 8;
  private static final int LONGEST_LABEL = 36;

  private final Element root;

  public Svg(Element parent, String description, int width, int height) {
    root =
        parent
            .appendElement("svg")
            .attr("viewBox", "0 0 " + width + " " + height)
            .attr("role", "img")
            .attr("aria-label", description);
  }

  /** The style sheet's class for a series. When the colours run out, dashes tell series apart. */
  public static String series(int number) {
    return "colour" + number % COLOURS + " dash" + number / COLOURS % 3;
  }

  public static void legend(Element parent, List<String> labels) {
    Element list = parent.appendElement("ul").addClass("legend");
    for (int i = 0; i < labels.size(); i++) {
      Element item = list.appendElement("li");
      item.appendElement("span").attr("class", series(i));
      item.appendText(labels.get(i));
    }
  }

  public void line(String style, double x1, double y1, double x2, double y2) {
    add("line", style, "x1 y1 x2 y2", x1, y1, x2, y2);
  }

  public void dot(String style, double x, double y, String tip) {
    add("circle", style, "cx cy r", x, y, 4).appendElement("title").text(tip);
  }

  public void box(String style, double x, double y, double width, double height, String tip) {
    add("rect", style, "x y width height", x, y, width, height).appendElement("title").text(tip);
  }

  /** {@code anchor} is {@code start}, {@code middle} or {@code end}. */
  public void text(String anchor, double x, double y, String text) {
    text(anchor, x, y, text, LONGEST_LABEL);
  }

  /** Longer text keeps its end, where file names differ, and shows in full under the pointer. */
  public Element text(String anchor, double x, double y, String text, int room) {
    Element label = add("text", anchor, "x y", x, y);
    int length = text.codePointCount(0, text.length());
    if (length <= room) {
      label.text(text);
    } else {
      label.text("…" + text.substring(text.offsetByCodePoints(0, length - room + 1)));
      label.appendElement("title").text(text);
    }
    return label;
  }

  /** Text that stands on end, and ends at this point. */
  public void upright(double x, double y, String text, int room) {
    text("end", x, y, text, room).attr("transform", format("rotate(-90 %.1f %.1f)", x, y));
  }

  private Element add(String tag, String style, String attributes, double... values) {
    Element element = root.appendElement(tag).attr("class", style);
    String[] names = attributes.split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      element.attr(names[i], format("%.1f", values[i]));
    }
    return element;
  }
}
