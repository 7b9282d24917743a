package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import io.girank.input.parse.warc.Captures;
import io.girank.input.parse.warc.WarcCatalog;
import io.girank.input.parse.warc.WebPage;
import io.girank.input.recognise.GuessReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages are read by the WHATWG's standards for URLs, encodings and HTML. */
class WebPagesTest {
  private static final GuessReport REPORT = new GuessReport("warc");
  private static final String ADDRESS = "http://site.test/a/b?c";

  private static byte[] record(String address, String headers, byte[] body) {
    byte[] block =
        Bytes.concat(("HTTP/1.1 200 OK\r\n" + headers + "\r\n\r\n").getBytes(UTF_8), body);
    return Bytes.concat(
        "WARC/1.1\r\nWARC-Type: response\r\nWARC-Target-URI: %s\r\nWARC-Date: 2020-01-01T00:00:00Z\r\nContent-Length: %d\r\n\r\n"
            .formatted(address, block.length)
            .getBytes(UTF_8),
        block,
        "\r\n\r\n".getBytes(UTF_8));
  }

  private static WarcCatalog.Source source(byte[] warc) {
    return step -> new Captures("warc", new ByteArrayInputStream(warc), REPORT).each(step);
  }

  private static Map<String, WebPage> pages(byte[] warc) throws IOException {
    Map<String, WebPage> pages = new HashMap<>();
    source(warc).each(new WarcCatalog(source(warc)).pages(REPORT, pages::put));
    return pages;
  }

  private static WebPage page(String type, String body, String charset) throws IOException {
    byte[] warc = record(ADDRESS, "Content-Type: " + type, body.getBytes(Charset.forName(charset)));
    return pages(warc).get(ADDRESS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\dir\\x?y\\z          | http://site.test/dir/x?y%5Cz
          ..\\x                  | http://site.test/x
          \\\\other.test\\x      | http://other.test/x
          ///other.test          | http://other.test/
          http:x                 | http://site.test/a/x
          HTTP:/x                | http://site.test/x
          https:\\other.test     | https://other.test/
          ?d                     | http://site.test/a/b?d
          ''                     | http://site.test/a/b?c
          ' x&#10;y&#9;z '       | http://site.test/a/xyz
          //faß.test             | http://xn--fa-hia.test/
          //βόλος.test           | http://xn--nxasmm1c.test/
          //b%C3%BCcher。ＴＥＳＴ | http://xn--bcher-kva.test/
          //-ü_.test             | http://xn---_-xka.test/
          //a&#x200d;b.test      |
          //a%2Fb.test           |
          mailto:ana@site.test   |
          """)
  void aLinkLeadsWhereABrowserGoes(String href, String target) throws IOException {
    assertThat(page("text/html", "<a href='" + href + "'>x</a>", "UTF-8").links().targets())
        .isEqualTo(Stream.ofNullable(target).toList());
  }

  @Test
  void aQueryIsInThePagesEncodingAndAPathInUtf8() throws IOException {
    String link = "<base href='\\'><a href='é?é&#1078;'>x</a>";
    assertThat(page("text/html; charset=latin1", link, "ISO-8859-1").links().targets())
        .containsExactly("http://site.test/%C3%A9?%E9%26%231078%3B");
    assertThat(page("text/html", link, "UTF-16").links().targets())
        .containsExactly("http://site.test/%C3%A9?%C3%A9%D0%B6");
  }

  @ParameterizedTest
  @CsvSource({
    "x-cp1251,windows-1251,чай",
    "GB2312,GBK,朱镕基",
    "ks_c_5601-1987,x-windows-949,똠",
    "shift_jis,windows-31j,①",
    "iso-8859-9,windows-1254,€ğ",
    "tis-620,x-windows-874,€ก",
    "iso-8859-8-i,ISO-8859-8,שלום",
    "macintosh,x-MacRoman,é",
    "utf-32,UTF-8,é",
    "cp037,UTF-8,é"
  })
  void aCharsetLabelHasTheWebsMeaning(String label, String charset, String text)
      throws IOException {
    for (WebPage page :
        List.of(
            page("text/html;charset=" + label, text, charset),
            page("text/html", "<meta charset=' " + label + "'>" + text, charset),
            page("text/html", "<?xml version='1.0' encoding='" + label + "'?>" + text, charset))) {
      assertThat(page.document().text()).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({"application/xhtml+xml", "text/xml"})
  void xhtmlIsXml(String type) throws IOException {
    WebPage page =
        page(
            type,
            """
            <?xml version="1.0" encoding="koi8-r"?>
            <html xmlns="http://www.w3.org/1999/xhtml"><head><meta charset="latin1"/><title/>
            <script src="s"/><style>unseen</style></head>
            <body><p>чай</p><p><![CDATA[a <b>]]><br/>c</p><textarea/><a href="x"/></body></html>
            """,
            "KOI8-R");
    assertThat(page.document().text()).isEqualTo("чай a <b> c");
    assertThat(page.links().targets()).containsExactly("http://site.test/a/x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max-image-preview:none                                    | true
          index, MAX-IMAGE-PREVIEW: none, follow                    | true
          otherbot: noindex, none                                   | true
          all, otherbot: none                                       | true
          NONE                                                      | false
          max-image-preview:large noindex nofollow                  | false
          otherbot: all, girank: none                               | false
          unavailable_after: Friday, 25-Jun-10 15:00:00 PST, none   | false
          """)
  void theValueOfARobotsRuleIsNoRule(String rules, boolean open) throws IOException {
    String link = "<a href=x>x</a>";
    for (WebPage page :
        List.of(
            page("text/html\r\nX-Robots-Tag: " + rules, link, "UTF-8"),
            page("text/html", "<meta name=robots content='" + rules + "'>" + link, "UTF-8"))) {
      assertThat(page.mayBeIndexed()).isEqualTo(open);
      assertThat(page.links().targets()).hasSize(open ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <meta http-equiv=refresh content="0; url=/new">                       | true
          <META HTTP-EQUIV="Refresh" CONTENT="5.5,URL = '../new'x">             | true
          <base href=/><meta http-equiv=refresh content="0 new">                | true
          <noscript><meta http-equiv=refresh content="0;/new"></noscript>       | true
          <noscript><meta http-equiv=refresh content="0;/new"></noscript>text   | false
          <meta http-equiv=refresh content="600; url=/new">                     | false
          <meta http-equiv=refresh content="0; url=/not-fetched">               | false
          <meta http-equiv=refresh content="5">                                 | false
          <meta http-equiv=refresh content="url=/new">                          | false
          <!-- <meta http-equiv=refresh content="0; url=/new"> -->              | false
          """)
  void aQuickRefreshIsARedirect(String html, boolean redirects) throws IOException {
    String type = "Content-Type: text/html";
    String target = "http://site.test/new";
    byte[] warc =
        Bytes.concat(
            record(ADDRESS, type, html.getBytes(UTF_8)), record(target, type, new byte[0]));
    WarcCatalog catalog = new WarcCatalog(source(warc));
    assertThat(catalog.target(ADDRESS)).isEqualTo(redirects ? target : ADDRESS);
    assertThat(pages(warc).containsKey(ADDRESS)).isEqualTo(!redirects);
  }
}
