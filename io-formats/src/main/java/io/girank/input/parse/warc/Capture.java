package io.girank.input.parse.warc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.decode.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.HttpResponse;
import org.netpreserve.jwarc.MessageHeaders;
import org.netpreserve.jwarc.ParsingException;
import org.netpreserve.jwarc.WarcMetadata;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResponse;
import org.netpreserve.jwarc.WarcRevisit;
import org.netpreserve.jwarc.WarcTargetRecord;

/** A record about one web address. Its body can be read once, until its file moves on. */
public final class Capture {
  /** The field of a metadata record in which girank keeps an address as the user spelt it. */
  public static final String LISTED_AS = "girank-listed-as";

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<String> TYPES =
      Set.of("response", "resource", "revisit", "metadata", "conversion");
  private static final String NO_TEXT = "files_without_text";
  private static final String IN_PART = "pages_read_in_part";
  private static final String SAME_PAYLOAD = "identical-payload-digest";
  private static final String NOT_MODIFIED_PROFILE = "server-not-modified";
  private static final int OK = 200;
  private static final int NOT_MODIFIED = 304;

  /** What a record says of its address. */
  enum Kind {
    /** It holds the page. */
    CONTENT,
    /** The page is as in the address's previous copy. */
    UNCHANGED,
    /** The page is in another record, with the same payload. */
    DUPLICATE,
    REDIRECT,
    GONE,
    /** Nothing that outdates an earlier copy. */
    NOTHING
  }

  private final WarcTargetRecord record;
  private final String address;
  private final @Nullable HttpResponse http;
  private byte @Nullable [] start;

  private Capture(WarcTargetRecord record, String address, @Nullable HttpResponse http) {
    this.record = record;
    this.address = address;
    this.http = http;
  }

  /**
   * Nothing for a request, a record of another scheme, a revisit of an unknown profile, and the
   * like.
   */
  public static Optional<Capture> of(WarcRecord any) throws IOException {
    if (!(any instanceof WarcTargetRecord record)
        || !TYPES.contains(record.type())
        || (record instanceof WarcRevisit
            && !hasProfile(record, SAME_PAYLOAD)
            && !hasProfile(record, NOT_MODIFIED_PROFILE))) {
      return Optional.empty();
    }
    // WARC 1.0's grammar has angle brackets around the address, and wget writes them.
    Optional<String> target = record.headers().first("WARC-Target-URI");
    Optional<String> address =
        target.flatMap(uri -> WebAddress.normal(uri.replaceAll("^<|>$", "")));
    if (address.isEmpty()) {
      return Optional.empty();
    }
    HttpResponse http = null;
    if (record instanceof WarcResponse response) {
      http = response.http();
    } else if (record instanceof WarcRevisit revisit && revisit.body().size() > 0) {
      http = revisit.http();
    }
    return Optional.of(new Capture(record, address.get(), http));
  }

  private static boolean hasProfile(WarcRecord record, String name) {
    return record.headers().first("WARC-Profile").orElse("").contains(name);
  }

  public static boolean isRedirect(int status) {
    return REDIRECTS.contains(status);
  }

  /** Whether a status says that the page is no more, unlike a server's passing trouble. */
  public static boolean isGone(int status) {
    return status / 100 == 4 && status != 408 && status != 429;
  }

  Kind kind() {
    int status = http == null ? OK : http.status();

    if (record instanceof WarcMetadata || status == 206) {
      return Kind.NOTHING;
    }
    if (status == NOT_MODIFIED || hasProfile(record, NOT_MODIFIED_PROFILE)) {
      return Kind.UNCHANGED;
    }
    if (status / 100 != 2) {
      return location().isPresent() ? Kind.REDIRECT : isGone(status) ? Kind.GONE : Kind.NOTHING;
    }
    return record instanceof WarcRevisit ? Kind.DUPLICATE : Kind.CONTENT;
  }

  public String address() {
    return address;
  }

  /** Whether it holds only the text that was taken from a page, as the records of a WET file do. */
  boolean isExtractedText() {
    return record.type().equals("conversion");
  }

  /** Extracted text counts as older than any page itself, which has links too. */
  long millis() {
    return record.date().toEpochMilli() + (isExtractedText() ? Long.MIN_VALUE / 2 : 0);
  }

  /** {@link WebPage#refresh} for this content, as the page of an address. It reads the body. */
  public Optional<String> refresh(String page) throws IOException {
    if (kind() != Kind.CONTENT || !WebPage.mayHaveText(headers())) {
      return Optional.empty();
    }
    if (start == null) {
      start = content(WebPage.START_BYTES, count -> {}).orElse(new byte[0]);
    }
    return WebPage.refresh(page, headers(), start);
  }

  Optional<String> location() {
    return http == null || !isRedirect(http.status())
        ? Optional.empty()
        : http.headers().first("Location").flatMap(to -> WebAddress.redirect(address, to));
  }

  /** What a revisit and the record with its content have in common: an id or a digest. */
  List<String> contentKeys() {
    String id = record instanceof WarcRevisit ? "WARC-Refers-To" : "WARC-Record-ID";
    return Stream.of(id, "WARC-Payload-Digest").flatMap(name -> field(name).stream()).toList();
  }

  /** The address as the user spelt it, if this is the record that keeps that. */
  public Optional<String> listedAs() throws IOException {
    if (!(record instanceof WarcMetadata metadata)
        || field("Content-Type").filter("application/warc-fields"::equals).isEmpty()) {
      return Optional.empty();
    }
    String fields = new String(metadata.body().stream().readNBytes(Limits.NAME_BYTES), UTF_8);
    return fields
        .lines()
        .findFirst()
        .filter(line -> line.startsWith(LISTED_AS + ":"))
        .map(line -> line.substring(LISTED_AS.length() + 1).strip());
  }

  private Optional<String> field(String name) {
    return record.headers().first(name);
  }

  /** Reads to the record's end, which fails if the file breaks off in it. */
  void skipBody() throws IOException {
    record.body().consume();
  }

  /** Adds the page's links, and returns false if it is too long for all of them to be read. */
  public boolean addLinks(Set<String> targets) throws IOException {
    Set<String> counts = new HashSet<>();
    pages(
        List.of(address),
        counts::add,
        (unused, page) -> {
          WebPage.Links links = page.links();
          targets.addAll(links.targets());
          if (links.unread() > 0) {
            counts.add(IN_PART);
          }
        });
    return !counts.contains(IN_PART);
  }

  /**
   * Hands over the content as the page of each of some addresses, unless it is no text.
   *
   * @param counts takes the name of a count if the content is not read, or not wholly
   */
  void pages(List<String> addresses, Consumer<String> counts, BiConsumer<String, WebPage> action)
      throws IOException {
    if (!WebPage.mayHaveText(headers())) {
      counts.accept(NO_TEXT);
      return;
    }
    Optional<byte[]> content = content(Limits.PAGE_BYTES, counts);
    for (String name : content.isPresent() ? addresses : List.<String>of()) {
      WebPage.of(name, headers(), content.orElseThrow())
          .ifPresentOrElse(page -> action.accept(name, page), () -> counts.accept(NO_TEXT));
    }
  }

  private MessageHeaders headers() {
    return http == null ? record.headers() : http.headers();
  }

  private Optional<byte[]> content(int limit, Consumer<String> counts) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try {
      InputStream body = (http == null ? record.body() : http.body()).stream();
      if (ContentCoding.unpack(body, headers().all("Content-Encoding"), limit, content)
          || field("WARC-Truncated").or(() -> field("WARC-Segment-Number")).isPresent()) {
        counts.accept(IN_PART);
      }
      return Optional.of(content.toByteArray());
    } catch (ParsingException | ZipException e) {
      counts.accept("pages_that_cannot_be_unpacked");
      return Optional.empty();
    }
  }
}
