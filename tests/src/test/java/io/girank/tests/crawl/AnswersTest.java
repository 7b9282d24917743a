package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.HTML;
import static io.girank.tests.crawl.Web.LOOPBACK;
import static io.girank.tests.crawl.Web.body;
import static io.girank.tests.crawl.Web.head;
import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.redirect;
import static io.girank.tests.crawl.Web.status;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import io.girank.tests.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a crawl makes of all that servers send. */
class AnswersTest extends OnTheWeb {
  @Test
  void eachAddressIsPrintedOnceAsItWasGivenWithItsStatus() {
    web.on("/", html("page")).on("/broken", status(500)).on("//a%20b?q=%C3%A9", html("page"));
    List<String> given =
        List.of(
            web.url("/#top"),
            web.url(""),
            web.url("/gone"),
            web.url("/broken"),
            web.url("//a b?q=é"),
            web.url("/").replace("http", "ftp"),
            "javascript:void(0)",
            "no address");
    Run run = crawl(Stream.concat(given.stream(), given.stream()).toList());
    assertThat(run.out()).startsWith("url\tstatus\n");
    assertThat(column(run, 0)).isEqualTo(given);
    assertThat(statuses(run))
        .containsExactly("200", "200", "404", "500", "200", "not-http", "not-http", "bad-address");
    assertThat(web.asked()).containsOnlyOnce("/");
    assertThat(run.err())
        .contains("3 fetched", "5 failed (404: 1, 500: 1, bad-address: 1, not-http: 2)");
  }

  @Test
  void redirectsAreFollowedUpToTheLimitAndNotInCircles() throws IOException {
    int[] codes = {301, 302, 303, 307, 308};
    for (int i = 0; i < codes.length; i++) {
      web.on("/" + i, status(codes[i], "Location: " + (i + 1) + "#part"));
    }
    web.on("/5", html("end"))
        .on("/far", redirect("/0"))
        .on("/self", redirect("/self"))
        .on("/ping", redirect(other.url("/pong")))
        .on("/dead", redirect("/gone"))
        .on("/file", redirect(folder.toUri().toString()))
        .on("/nowhere", status(302));
    other.on("/pong", redirect(web.url("/ping")));
    assertThat(
            statuses(
                crawl(
                    web.urls("/far", "/0", "/self", "/ping", "/dead", "/file", "/nowhere"),
                    "--max-redirects=5")))
        .containsExactly(
            "too-many-redirects",
            "200",
            "redirect-loop",
            "redirect-loop",
            "404",
            "not-http",
            "302");
    assertThat(web.asked()).doesNotHaveDuplicates();
    assertThat(texts()).isEqualTo(Map.of(web.url("/5"), "end"));
  }

  @Test
  void aRefreshIsFollowedAsARedirect() throws IOException {
    web.on("/tag", html("<meta http-equiv=refresh content='0; url=header'>Moved"))
        .on("/header", html("Moved", "Refresh: 1;url=/end"))
        .on("/end", html("end"))
        .on("/dead", html("<meta http-equiv=refresh content='0; url=gone'>"));
    assertThat(statuses(crawl(web.urls("/tag", "/dead")))).containsExactly("200", "404");
    assertThat(texts()).isEqualTo(Map.of(web.url("/end"), "end"));
  }

  @Test
  void anInterimAnswerIsPassedOverAndAPartIsNoPage() throws IOException {
    web.on("/part", body(206, "<p>ha".getBytes(UTF_8), HTML, "Content-Range: bytes 0-4/7"))
        .on(
            "/hinted",
            (request, out) -> {
              out.write(head(103, "Link: </style.css>; rel=preload"));
              html("whole").send(request, out);
            });
    assertThat(statuses(crawl(web.urls("/part", "/hinted"))))
        .containsExactly("bad-response", "200");
    assertThat(texts()).isEqualTo(Map.of(web.url("/hinted"), "whole"));
  }

  @Test
  void aPageThatNeverEndsIsCutOffAndTheNextIsFetched() throws IOException {
    web.on("/exact", html("x".repeat(100 << 10)))
        .on(
            "/endless",
            (request, out) -> {
              out.write(head(200, HTML));
              while (true) {
                out.write(new byte[8192]);
              }
            });
    assertThat(statuses(crawl(web.urls("/endless", "/exact"), "--max-size=100k")))
        .containsExactly("too-large", "200");
    assertThat(texts()).containsOnlyKeys(web.url("/exact"));
  }

  @Test
  @Tag("slow")
  void aBodyOrAHeaderThatDripsRunsOutOfTime() {
    web.on("/", dripping(head(200, HTML)));
    other.on("/", dripping("HTTP/1.1 200 OK\r\nServer: ".getBytes(UTF_8)));
    assertThat(
            statuses(crawl(List.of(web.url("/"), other.url("/"), web.url("/next")), "--timeout=3")))
        .containsExactly("timeout", "timeout", "404");
    assertThat(other.asked()).contains("/");
  }

  private static Web.Answer dripping(byte[] start) {
    return (request, out) -> {
      out.write(start);
      while (true) {
        out.write('x');
        Thread.sleep(50);
      }
    };
  }

  @Test
  @Tag("slow")
  void aPageThatUnpacksToGigabytesIsTooLarge() throws IOException {
    byte[] fourGigabytes = repeated(gzip(new byte[1 << 20]), 4096);
    byte[] gigabytesOfNothing = repeated(gzip(repeated(gzip(new byte[0]), 50_000)), 3000);
    web.on("/once", body(200, fourGigabytes, HTML, "Content-Encoding: gzip"))
        .on("/twice", body(200, gzip(fourGigabytes), HTML, "Content-Encoding: gzip, gzip"))
        .on(
            "/hollow",
            body(200, gzip(gigabytesOfNothing), HTML, "Content-Encoding: gzip, gzip, gzip"));
    assertThat(statuses(crawl(web.urls("/once", "/twice", "/hollow"))))
        .containsExactly("too-large", "too-large", "too-large");
  }

  @Test
  void contentAndTransferCodingsAreUndone() throws IOException {
    byte[] text = "packed".getBytes(UTF_8);
    web.on("/gzip", body(200, gzip(text), HTML, "Content-Encoding: gzip"))
        .on(
            "/members",
            body(
                200,
                Bytes.concat(repeated(gzip(new byte[0]), 50_000), gzip(text)),
                HTML,
                "Content-Encoding: x-gzip"))
        .on("/zlib", body(200, deflate(text, false), HTML, "Content-Encoding: deflate"))
        .on("/raw", body(200, deflate(text, true), HTML, "Content-Encoding: deflate"))
        .on(
            "/chunks",
            (request, out) ->
                out.write(
                    Bytes.concat(
                        head(103),
                        head(200, HTML, "Transfer-Encoding: chunked"),
                        "2\r\npa\r\n4\r\ncked\r\n0\r\n\r\n".getBytes(UTF_8))));
    crawl(web.urls("/gzip", "/members", "/zlib", "/raw", "/chunks"));
    assertThat(texts().values()).hasSize(5).containsOnly("packed");
  }

  @Test
  void aBrokenAnswerFailsOnlyItsOwnAddress() throws IOException {
    byte[] damaged = gzip("some text".getBytes(UTF_8));
    damaged[damaged.length - 6]++;
    web.on("/garbage", lastWords("SSH-2.0\r\n\r\n".getBytes(UTF_8)))
        .on("/short", lastWords(head(200, "Content-Length: 100")))
        .on("/damaged", body(200, damaged, HTML, "Content-Encoding: gzip"))
        .on("/header", status(200, "Server: " + "x".repeat(100_000)))
        .on("/unasked", status(304))
        .on("/silent", lastWords(new byte[0]))
        .on("/second-try", lastWords(new byte[0]), html("page"))
        .on("/odd", html("page", "Odd Name: \u0001\u00ff", "Folded: a\r\n b", "ETag: \u0000"));
    try (Socket notListening = new Socket()) {
      notListening.bind(new InetSocketAddress(LOOPBACK, 0));
      assertThat(statuses(crawl(List.of("http://127.0.0.1:" + notListening.getLocalPort() + "/"))))
          .containsExactly("no-connection");
    }
    assertThat(statuses(crawl(web.urls("/short", "/damaged", "/header", "/unasked"))))
        .hasSize(4)
        .containsOnly("bad-response");
    assertThat(statuses(crawl(web.urls("/garbage", "/silent", "/second-try", "/odd"))))
        .containsExactly("no-connection", "no-connection", "200", "200");
    assertThat(texts()).containsOnlyKeys(web.urls("/second-try", "/odd"));
  }

  private static Web.Answer lastWords(byte[] bytes) {
    return (request, out) -> {
      out.write(bytes);
      out.close();
    };
  }

  @Test
  void aByteOrderMarkBeatsTheHeaderWhichBeatsTheMetaTag() throws IOException {
    Charset koi = Charset.forName("KOI8-R");
    web.on(
            "/header",
            body(200, "<meta charset=utf-8>чай".getBytes(koi), HTML + "; Charset=\"koi8-r\""))
        .on(
            "/meta",
            body(200, "<meta charset=koi8-r>чай".getBytes(koi), HTML + "; charset=unknown"))
        .on(
            "/equiv",
            body(
                200,
                "<meta http-equiv=Content-Type content='text/html; charset=koi8-r'>чай"
                    .getBytes(koi),
                HTML))
        .on("/mark8", body(200, "\ufeffчай".getBytes(UTF_8), HTML + "; charset=koi8-r"))
        .on("/mark16", body(200, "чай".getBytes(UTF_16), HTML + "; charset=utf-8"))
        .on("/plain", body(200, "чай".getBytes(koi), "Content-Type: text/plain; charset=koi8-r"))
        .on("/unsaid", html("чай"));
    crawl(web.urls("/header", "/meta", "/equiv", "/mark8", "/mark16", "/plain", "/unsaid"));
    assertThat(texts().values()).hasSize(7).containsOnly("чай");
    web.on("/latin", body(200, "caf\u00e9 \u0080".getBytes(ISO_8859_1), HTML));
    crawl(web.urls("/latin"));
    assertThat(texts()).containsEntry(web.url("/latin"), "café €");
  }

  @Test
  void pdfsAndImagesAreStoredButGiveNoTextOrLinks() throws IOException {
    byte[] pdf = "%PDF-1.4 <a href=/inside>".getBytes(UTF_8);
    byte[] png = "\u0089PNG\r\n\u001a\n\0\0<a href=/inside>".getBytes(ISO_8859_1);
    web.on("/pdf", body(200, pdf, "Content-Type: application/pdf"))
        .on("/png", body(200, png, "Content-Type: image/png"))
        .on("/pdf-as-html", body(200, pdf, HTML))
        .on("/png-as-html", body(200, png, HTML))
        .on("/untyped", body(200, png));
    assertThat(
            statuses(
                crawl(
                    web.urls("/pdf", "/png", "/pdf-as-html", "/png-as-html", "/untyped"),
                    "--depth=1")))
        .hasSize(5)
        .containsOnly("200");
    assertThat(texts()).isEmpty();
  }

  private static byte[] repeated(byte[] bytes, int times) {
    return Bytes.concat(Collections.nCopies(times, bytes).toArray(byte[][]::new));
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  private static byte[] deflate(byte[] content, boolean raw) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed, new Deflater(6, raw))) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
