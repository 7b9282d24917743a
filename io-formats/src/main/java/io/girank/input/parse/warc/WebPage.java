package io.girank.input.parse.warc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.netpreserve.jwarc.MediaType;
import org.netpreserve.jwarc.MessageHeaders;

/** A fetched page of HTML or plain text. */
public final class WebPage {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Set<String> MARKUP = Set.of("text/html", "application/xhtml+xml");
  private static final String PLAIN = "text/plain";
  private static final Pattern START =
      Pattern.compile("(?i)(\u00ef\u00bb\u00bf)?\\s*+<(!doctype html|!--|html|head|body|title)");
  private static final Pattern RULE_BREAK = Pattern.compile("[\\s,:]+");

  /** A name before a colon is a robot's, unless it is that of a rule with a value. */
  private static final Pattern FOR_ANOTHER_ROBOT =
      Pattern.compile("(?i)(?!girank\\s*:|max-|unavailable_after)[^,:]*:");

  /** A long {@code <base>} would else make gigabytes of a small page's links. */
  private static final int MAX_LINK_CHARACTERS = 1 << 24;

  private final String address;
  private final Document document;
  private final Set<String> rules = new HashSet<>();

  /**
   * A page's links.
   *
   * @param targets normal addresses, in the page's order
   * @param unendorsed how many more are marked {@code nofollow}
   * @param unread how many follow those that are too long together
   */
  public record Links(List<String> targets, int unendorsed, int unread) {}

  private WebPage(String address, Document document, MessageHeaders headers) {
    this.address = address;
    this.document = document;

    headers.all("X-Robots-Tag").stream()
        .filter(tag -> !FOR_ANOTHER_ROBOT.matcher(tag).lookingAt())
        .forEach(tag -> rules.addAll(words(tag)));
    document
        .select("meta[name=robots], meta[name=girank]")
        .forEach(meta -> rules.addAll(words(meta.attr("content"))));
  }

  /** Whether a body with these headers is worth reading. */
  static boolean mayHaveText(MessageHeaders headers) {
    String type = name(type(headers));
    return MARKUP.contains(type) || type.equals(PLAIN) || headers.first("Content-Type").isEmpty();
  }

  /** Nothing if the content turns out to be no text. */
  static Optional<WebPage> of(String address, MessageHeaders headers, byte[] content)
      throws IOException {
    MediaType type = type(headers);
    String start = new String(content, 0, Math.min(content.length, 1024), ISO_8859_1);
    boolean plain = name(type).equals(PLAIN);
    if (start.startsWith("%PDF-")
        || !(plain || MARKUP.contains(name(type)) || START.matcher(start).lookingAt())) {
      return Optional.empty();
    }
    Optional<Charset> said = marked(start).or(() -> declared(type));
    if (start.indexOf('\0') >= 0
        && said.filter(charset -> charset.name().startsWith("UTF-16")).isEmpty()) {
      return Optional.empty();
    }
    Charset likely = said.orElseGet(() -> Utf8.isWellFormed(content) ? UTF_8 : WINDOWS_1252);
    Document document;
    if (plain) {
      document = Document.createShell(address);
      document.body().text(decoded(content, likely));
    } else {
      document = Jsoup.parse(decoded(content, likely), address);
      Optional<Charset> meta = said.isPresent() ? Optional.empty() : inMeta(document);
      if (meta.isPresent() && !meta.get().equals(likely)) {
        document = Jsoup.parse(decoded(content, meta.get()), address);
      }
    }
    return Optional.of(new WebPage(address, document, headers));
  }

  private static String decoded(byte[] content, Charset charset) {
    String text = new String(content, charset);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  private static MediaType type(MessageHeaders headers) {
    return MediaType.parseLeniently(
        headers.first("Content-Type").orElse("application/octet-stream"));
  }

  private static String name(MediaType type) {
    return (type.type() + "/" + type.subtype()).toLowerCase(Locale.ROOT);
  }

  private static Optional<Charset> marked(String start) {
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(UTF_8);
    }
    return start.startsWith("\u00fe\u00ff") || start.startsWith("\u00ff\u00fe")
        ? Optional.of(UTF_16)
        : Optional.empty();
  }

  private static Optional<Charset> declared(MediaType type) {
    return type.parameters().entrySet().stream()
        .filter(parameter -> parameter.getKey().equalsIgnoreCase("charset"))
        .findFirst()
        .flatMap(parameter -> charset(parameter.getValue()));
  }

  /** A tag that could be read as ASCII is wrong if it says UTF-16. */
  private static Optional<Charset> inMeta(Document document) {
    return document.select("meta[charset], meta[http-equiv=content-type]").stream()
        .flatMap(
            meta ->
                (meta.hasAttr("charset")
                        ? charset(meta.attr("charset"))
                        : declared(MediaType.parseLeniently(meta.attr("content"))))
                    .stream())
        .filter(charset -> !charset.name().startsWith("UTF-16"))
        .findFirst();
  }

  /** On the web, Latin-1 and ASCII mean Windows-1252. */
  private static Optional<Charset> charset(String label) {
    try {
      Charset charset = Charset.forName(label.strip());
      return Optional.of(
          Set.of("ISO-8859-1", "US-ASCII").contains(charset.name()) ? WINDOWS_1252 : charset);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static List<String> words(String text) {
    return List.of(RULE_BREAK.split(text.toLowerCase(Locale.ROOT), -1));
  }

  public Document document() {
    return document;
  }

  /** False if the page asks robots not to index it. */
  public boolean mayBeIndexed() {
    return !rules.contains("noindex") && !rules.contains("none");
  }

  /** The links to http and https addresses, but not those to a place in the page itself. */
  public Links links() {
    boolean endorses = !rules.contains("nofollow") && !rules.contains("none");
    List<String> targets = new ArrayList<>();
    int unendorsed = 0;
    int unread = 0;
    long characters = 0;
    for (Element link : document.select("a[href], area[href], frame[src]")) {
      if (characters > MAX_LINK_CHARACTERS) {
        unread++;
        continue;
      }
      String attribute = link.nameIs("frame") ? "src" : "href";
      characters += document.baseUri().length() + link.attr(attribute).length();
      Optional<String> target = WebAddress.normal(link.absUrl(attribute));
      if (target.isEmpty()
          || (target.get().equals(address) && link.attr(attribute).contains("#"))) {
        continue;
      }
      if (endorses && !words(link.attr("rel")).contains("nofollow")) {
        targets.add(target.get());
      } else {
        unendorsed++;
      }
    }
    return new Links(targets, unendorsed, unread);
  }
}
