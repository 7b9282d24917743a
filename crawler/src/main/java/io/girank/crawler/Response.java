package io.girank.crawler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Comparators;
import com.google.common.io.FileBackedOutputStream;
import io.girank.engine.option.Values;
import io.girank.input.parse.warc.Capture;
import io.girank.input.parse.warc.ContentCoding;
import io.girank.input.parse.warc.WebAddress;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.message.StatusLine;
import org.jspecify.annotations.Nullable;

/**
 * A server's answer. A long body waits in a temporary file, which goes when this is closed.
 *
 * @param date when the request began
 * @param body without its transfer coding, but still in its content coding
 * @param whole false if the body was cut at the limit
 */
record Response(
    String address,
    Instant date,
    @Nullable InetAddress peer,
    HttpResponse head,
    FileBackedOutputStream body,
    boolean whole)
    implements Closeable {
  private static final Duration LONGEST_PAUSE = Duration.ofDays(30);
  private static final Set<String> OF_TRANSFER = Set.of("transfer-encoding", "content-length");

  int status() {
    return head.getCode();
  }

  boolean isPage() {
    return status() / 100 == 2;
  }

  Optional<String> header(String name) {
    return Optional.ofNullable(head.getFirstHeader(name)).map(Header::getValue);
  }

  /** Where a redirect leads, as the server has spelt it. */
  Optional<String> target() {
    return header("Location").filter(unused -> Capture.isRedirect(status()));
  }

  /** The same as a normal address, if it is a usable one. */
  Optional<String> location() {
    return target().flatMap(to -> WebAddress.redirect(address, to));
  }

  /** Whether the server asks to be left alone for a while. */
  boolean isBusy() {
    return status() == 429 || (status() == 503 && retryAfter().isPresent());
  }

  /** Seconds, or a date by the server's own clock (RFC 9110, 10.2.3). */
  Optional<Duration> retryAfter() {
    Instant now = header("Date").map(DateUtils::parseStandardDate).orElse(date);
    return header("Retry-After")
        .filter(unused -> !isPage())
        .map(String::strip)
        .flatMap(
            text ->
                text.matches("\\d+")
                    ? Optional.of(Duration.ofSeconds(Values.whole(text).orElse(Long.MAX_VALUE)))
                    : Optional.ofNullable(DateUtils.parseStandardDate(text))
                        .map(then -> Duration.between(now, then)))
        .map(pause -> Comparators.min(pause, LONGEST_PAUSE));
  }

  /** Writes up to {@code limit} bytes of content, and returns whether there is more. */
  boolean unpack(long limit, OutputStream content, String... innerCodings) throws IOException {
    Stream<String> outer = Stream.of(head.getHeaders("Content-Encoding")).map(Header::getValue);
    List<String> codings = Stream.concat(Stream.of(innerCodings), outer).toList();
    try (InputStream in = body.asByteSource().openStream()) {
      return ContentCoding.unpack(in, codings, limit, content) || !whole;
    } catch (ZipException e) {
      throw new FetchFailure.Thrown(FetchFailure.BAD_RESPONSE);
    }
  }

  /** The status line and headers, with the length of the body as it is stored. */
  byte[] headBytes() throws IOException {
    StringBuilder text = new StringBuilder().append(new StatusLine(head)).append("\r\n");
    for (Header header : head.getHeaders()) {
      if (!OF_TRANSFER.contains(header.getName().toLowerCase(Locale.ROOT))) {
        text.append(header.getName())
            .append(": ")
            .append(header.getValue().replaceAll("[\\x00-\\x1f\\x7f]", " "))
            .append("\r\n");
      }
    }
    return (text + "Content-Length: " + body.asByteSource().size() + "\r\n\r\n")
        .getBytes(ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    body.reset();
  }
}
