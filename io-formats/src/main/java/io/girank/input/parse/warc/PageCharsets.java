package io.girank.input.parse.warc;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;

/** Where a page can name its encoding, and what browsers take each label to mean. */
public final class PageCharsets {
  private static final Pattern PARAMETER =
      Pattern.compile("(?i)charset\\s*+=\\s*+[\"']?\\s*+([^\\s;,\"']++)");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\A<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([^\"'>]*+)");
  private static final Map<String, String> BY_LABEL = new HashMap<>();

  static {
    try {
      for (String line :
          Resources.readLines(Resources.getResource(PageCharsets.class, "charsets.txt"), UTF_8)) {
        List<String> names = List.of(line.split(" ", -1));
        if (!line.startsWith("#")) {
          names.stream().skip(1).forEach(label -> BY_LABEL.put(label, names.get(0)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PageCharsets() {}

  /** By the byte-order mark, else the header. {@code start} has a character for each byte. */
  static Optional<Charset> outside(String start, String contentType) {
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(UTF_8);
    }
    return start.startsWith("\u00fe\u00ff") || start.startsWith("\u00ff\u00fe")
        ? Optional.of(UTF_16)
        : find(PARAMETER, contentType);
  }

  /** By a meta tag, which XML ignores, else the XML declaration. Neither can be right in UTF-16. */
  public static Optional<Charset> inside(String start, Document document, boolean xml) {
    return document.select("meta[charset], meta[http-equiv=content-type]").stream()
        .filter(meta -> !xml)
        .map(meta -> named(meta.attr("charset")).or(() -> find(PARAMETER, meta.attr("content"))))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> find(XML_DECLARATION, start))
        .map(charset -> isUtf16(charset) ? UTF_8 : charset);
  }

  static boolean isUtf16(Charset charset) {
    return charset.name().startsWith("UTF-16");
  }

  private static Optional<Charset> find(Pattern label, String text) {
    return label.matcher(text).results().findFirst().flatMap(found -> named(found.group(1)));
  }

  private static Optional<Charset> named(String label) {
    return Optional.ofNullable(BY_LABEL.get(label.strip().toLowerCase(Locale.ROOT)))
        .filter(Charset::isSupported)
        .map(Charset::forName);
  }
}
