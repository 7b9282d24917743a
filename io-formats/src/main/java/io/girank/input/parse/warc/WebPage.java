package io.girank.input.parse.warc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.netpreserve.jwarc.MessageHeaders;

/** A fetched page of HTML or plain text. */
public final class WebPage {
  /** How much of a page is searched for a refresh tag. */
  static final int START_BYTES = 32 << 10;

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String HTML = "text/html";
  private static final String XHTML = "application/xhtml+xml";
  private static final String PLAIN = "text/plain";
  private static final Set<String> TYPES =
      Set.of(HTML, XHTML, PLAIN, "application/xml", "text/xml", "");
  private static final Pattern START =
      Pattern.compile("(?i)(\u00ef\u00bb\u00bf)?\\s*+<(!doctype html|!--|html|head|body|title)");
  private static final Pattern XHTML_ROOT = Pattern.compile("<html\\s[^>]*/1999/xhtml");
  private static final Pattern RULE_WITH_VALUE =
      Pattern.compile("(max-[a-z-]++|unavailable_after)\\s*+:\\s*+[^\\s,;]*+");
  private static final Pattern ROBOT = Pattern.compile("\\s*+([a-z][\\w.-]*+)\\s*+:");

  /** A delay under a minute, and a target. A page that stays longer is there to be read. */
  private static final Pattern REFRESH =
      Pattern.compile(
          "(?is)\\s*+(?=[\\d.])0*+[1-5]?\\d?(?:\\.[\\d.]*+)?(?=[\\s;,])\\s*+[;,]?+\\s*+(?:url\\s*+=\\s*+)?+(?:'([^']*+).*|\"([^\"]*+).*|(.++))");

  private static final Pattern REFRESH_TAG = Pattern.compile("(?i)-equiv\\s*+=[\\s\"']*+refresh");

  /** A long {@code <base>} would else make gigabytes of a small page's links. */
  private static final int MAX_LINK_CHARACTERS = 1 << 24;

  private final String address;
  private final Document document;
  private final Charset charset;
  private final String base;
  private final Set<String> rules = new HashSet<>();

  /**
   * A page's links.
   *
   * @param targets normal addresses, in the page's order
   * @param unendorsed how many more are marked {@code nofollow}
   * @param unread how many follow those that are too long together
   */
  public record Links(List<String> targets, int unendorsed, int unread) {}

  private WebPage(String address, Document document, Charset charset, MessageHeaders headers) {
    this.address = address;
    this.document = document;
    this.charset = charset;
    Element named = document.selectFirst("base[href]");
    base = named == null ? address : WebAddress.absolute(address, named.attr("href"), charset);
    headers.all("X-Robots-Tag").forEach(this::addRules);
    document
        .select("meta[name=robots], meta[name=girank]")
        .forEach(meta -> addRules(meta.attr("content")));
  }

  /** A robot's name before a colon holds for the rules up to the next name. */
  private void addRules(String list) {
    boolean applies = true;
    for (String part :
        RULE_WITH_VALUE.matcher(list.toLowerCase(Locale.ROOT)).replaceAll("").split(",", -1)) {
      Matcher robot = ROBOT.matcher(part);
      applies = robot.lookingAt() ? robot.group(1).equals("girank") : applies;
      if (applies) {
        rules.addAll(words(part));
      }
    }
  }

  /** Whether a body with these headers is worth reading. */
  static boolean mayHaveText(MessageHeaders headers) {
    return TYPES.contains(type(headers));
  }

  /** Nothing if the content turns out to be no text. */
  static Optional<WebPage> of(String address, MessageHeaders headers, byte[] content) {
    String type = type(headers);
    String start = new String(content, 0, Math.min(content.length, 1024), ISO_8859_1);
    Optional<Charset> said = PageCharsets.outside(start, headers.first("Content-Type").orElse(""));
    boolean xml = type.endsWith("xml");
    if (start.startsWith("%PDF-")
        || (type.isEmpty() && !START.matcher(start).lookingAt())
        || (xml && !type.equals(XHTML) && !XHTML_ROOT.matcher(start).find())
        || (start.indexOf('\0') >= 0 && said.filter(PageCharsets::isUtf16).isEmpty())) {
      return Optional.empty();
    }
    Charset likely = said.orElseGet(() -> isUtf8(content) ? UTF_8 : WINDOWS_1252);
    Document first = parse(content, likely, type);
    Charset charset = said.or(() -> PageCharsets.inside(start, first, xml)).orElse(likely);
    Document document = charset.equals(likely) ? first : parse(content, charset, type);
    return Optional.of(new WebPage(address, document, charset, headers));
  }

  /** Content that was cut at a limit may end within a character. */
  private static boolean isUtf8(byte[] content) {
    return !UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(content), CharBuffer.allocate(content.length), false)
        .isError();
  }

  private static Document parse(byte[] content, Charset charset, String type) {
    String text = CharMatcher.is('\ufeff').trimLeadingFrom(new String(content, charset));
    if (type.equals(PLAIN)) {
      Document document = Document.createShell("");
      document.body().text(text);
      return document;
    }
    // XML has tags that close themselves, and CDATA. Its tree is then given HTML's meaning.
    return Jsoup.parse(type.endsWith("xml") ? asHtml(text) : text);
  }

  private static String asHtml(String xml) {
    Document tree = Jsoup.parse(xml, Parser.xmlParser());
    tree.nodeStream(CDataNode.class).toList().forEach(c -> c.replaceWith(new TextNode(c.text())));
    for (Element element : tree.getAllElements()) {
      if (element.childNodeSize() == 0 && !element.nameIs("br")) {
        element.appendText("");
      }
    }
    return tree.html();
  }

  private static String type(MessageHeaders headers) {
    return headers.first("Content-Type").orElse("").split("[;,\\s]", 2)[0].toLowerCase(Locale.ROOT);
  }

  private static List<String> words(String text) {
    return List.of(text.toLowerCase(Locale.ROOT).split("[\\s,;:]+", -1));
  }

  /**
   * Where a {@code Refresh} header or tag sends the reader, if that is another page. A tag in
   * {@code <noscript>} counts only on a page without text, since most readers stay.
   */
  static Optional<String> refresh(String address, MessageHeaders headers, byte[] start) {
    Optional<String> target =
        headers
            .first("Refresh")
            .flatMap(header -> refresh(address, WebAddress.headerText(header), UTF_8));
    if (target.isEmpty() && REFRESH_TAG.matcher(new String(start, ISO_8859_1)).find()) {
      target =
          of(address, headers, start).flatMap(page -> page.refresh(start.length < START_BYTES));
    }
    return target.filter(to -> !to.equals(address));
  }

  private Optional<String> refresh(boolean whole) {
    List<Element> tags = document.select("meta[http-equiv=refresh]");
    List<Element> always = tags.stream().filter(tag -> tag.closest("noscript") == null).toList();
    document.select("noscript").remove();
    return (whole && document.body().text().isEmpty() ? tags : always)
        .stream().findFirst().flatMap(tag -> refresh(base, tag.attr("content"), charset));
  }

  private static Optional<String> refresh(String base, String content, Charset charset) {
    Matcher parts = REFRESH.matcher(content);
    return parts.matches()
        ? WebAddress.normal(WebAddress.absolute(base, parts.replaceFirst("$1$2$3"), charset))
        : Optional.empty();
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
      String reference = link.attr(link.nameIs("frame") ? "src" : "href");
      characters += base.length() + reference.length();
      Optional<String> target = WebAddress.normal(WebAddress.absolute(base, reference, charset));
      if (target.isEmpty() || (target.get().equals(address) && reference.contains("#"))) {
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
