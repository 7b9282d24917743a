package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that the server sends as they are: the page, and the description of the API. */
final class PageFiles {
  private static final List<String> SCRIPTS =
      List.of("search", "site", "elements", "picker", "results", "node", "picture");

  private PageFiles() {}

  /** The files by their paths. */
  static Map<String, Reply> read(String title) throws IOException {
    Map<String, Reply> files = new HashMap<>();
    String page = text("index.html").replace("{title}", HtmlEscapers.htmlEscaper().escape(title));
    files.put("/", new Reply(200, "text/html", page));
    files.put("/api/openapi.json", new Reply(200, Reply.JSON, text("openapi.json")));
    files.put("/search.css", new Reply(200, "text/css", text("search.css")));
    files.put("/icon.svg", new Reply(200, "image/svg+xml", text("icon.svg")));
    for (String script : SCRIPTS) {
      files.put("/" + script + ".js", new Reply(200, "text/javascript", text(script + ".js")));
    }
    return Map.copyOf(files);
  }

  private static String text(String name) throws IOException {
    return Resources.toString(Resources.getResource(PageFiles.class, name), UTF_8);
  }
}
