package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.LOOPBACK;
import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.redirect;
import static io.girank.tests.crawl.Web.status;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.crawler.Crawler;
import io.girank.crawler.Resolver;
import io.girank.tests.Run;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Every name leads to the test's own servers; its resolver says which count as public. */
class PrivateAddressTest extends OnTheWeb {
  private final AtomicInteger lookups = new AtomicInteger();
  private final Resolver names =
      new Resolver() {
        @Override
        public InetAddress[] resolve(String host) throws UnknownHostException {
          if (host.equals("unknown.test")) {
            throw new UnknownHostException(host);
          }
          boolean open =
              host.endsWith("open.test")
                  || (host.equals("turncoat.test") && lookups.getAndIncrement() == 0);
          return new InetAddress[] {
            InetAddress.getByAddress(open ? "public" : "private", LOOPBACK.getAddress())
          };
        }

        @Override
        public boolean isPublic(InetAddress address) {
          return address.getHostName().equals("public");
        }
      };

  private static String at(String host, Web site, String path) {
    return "http://" + host + ":" + site.port() + path;
  }

  private List<String> guarded(Resolver resolver, String... addresses) throws Exception {
    List<String> statuses = new ArrayList<>();
    Configuration conf = new Configuration(false);
    conf.set("girank.delay", "0");
    try (Crawler crawler = new Crawler(conf, folder, resolver, Assertions::fail)) {
      crawler.addFile(list(List.of(addresses)).toString());
      crawler.run(
          Files.createDirectory(pages()),
          (done, failed, waiting) -> {},
          (address, outcome) -> statuses.add(outcome.status()));
    }
    return statuses;
  }

  @Test
  void loopbackIsRefusedWithTheFlagThatAllowsIt() {
    Run run =
        Run.girank(
            "crawl",
            list(List.of(web.url("/"), at("[::ffff:127.0.0.1]", web, "/"))),
            "-o",
            pages());
    assertThat(statuses(run)).containsExactly("private", "private");
    assertThat(run.err()).contains("--allow-private");
    assertThat(web.connections()).isZero();
  }

  @Test
  void aNameIsJudgedByItsAddress() throws Exception {
    assertThat(guarded(host -> new InetAddress[] {LOOPBACK}, at("harmless.test", web, "/")))
        .containsExactly("private");
    assertThat(web.connections()).isZero();
  }

  @Test
  void noRedirectLeadsToAPrivateAddress() throws Exception {
    web.on("/", html("page"))
        .on("/name", redirect(at("inner.test", other, "/")))
        .on("/number", redirect(other.url("/")));
    assertThat(
            guarded(
                names,
                at("open.test", web, "/"),
                at("open.test", web, "/name"),
                at("open.test", web, "/number")))
        .containsExactly("200", "private", "private");
    assertThat(other.connections()).isZero();
  }

  @Test
  void norDoesThatOfRobotsTxt() throws Exception {
    web.on("/robots.txt", redirect(at("inner.test", other, "/")));
    assertThat(guarded(names, at("open.test", web, "/"))).containsExactly("private");
    assertThat(other.connections()).isZero();
  }

  @Test
  void aNameThatTurnsPrivateIsRefusedAtItsNextConnection() throws Exception {
    web.on("/robots.txt", status(404, "Connection: close"));
    assertThat(guarded(names, at("turncoat.test", web, "/"))).containsExactly("private");
    assertThat(web.asked()).containsExactly("/robots.txt");
  }

  @Test
  void namesWithUnderscoresAndAccentsAreLookedUp() throws Exception {
    web.on("/", html("page"));
    assertThat(
            guarded(
                names,
                at("my_blog.open.test", web, "/"),
                at("Bücher.open.test", web, "/"),
                at("unknown.test", web, "/")))
        .containsExactly("200", "200", "unknown-host");
    assertThat(web.requests().stream().map(request -> request.headers().get("host")))
        .containsOnly("my_blog.open.test:" + web.port(), "xn--bcher-kva.open.test:" + web.port());
  }
}
