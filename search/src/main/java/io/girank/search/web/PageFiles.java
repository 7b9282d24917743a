package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import io.netty.handler.codec.http.HttpResponseStatus;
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
    files.put("/", new Reply(HttpResponseStatus.OK, "text/html", page));
    files.put("/search.css", file("search.css", "text/css"));
    files.put("/icon.svg", file("icon.svg", "image/svg+xml"));
    files.put("/api/openapi.json", file("openapi.json", Reply.JSON));
    for (String script : SCRIPTS) {
      files.put("/" + script + ".js", file(script + ".js", "text/javascript"));
    }
    return Map.copyOf(files);
  }

  private static Reply file(String name, String type) throws IOException {
    return new Reply(HttpResponseStatus.OK, type, text(name));
  }

  private static String text(String name) throws IOException {
    return Resources.toString(Resources.getResource(PageFiles.class, name), UTF_8);
  }
}
