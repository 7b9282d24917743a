package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.HTML;
import static io.girank.tests.crawl.Web.body;
import static io.girank.tests.crawl.Web.head;
import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.links;
import static io.girank.tests.crawl.Web.redirect;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Crawls in processes of their own. */
@Tag("slow")
class CrawlProcessTest extends OnTheWeb {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKillOrCtrlCLosesOnlyThePageInFlight(boolean kill) throws Exception {
    web.on("/", links("a", "stuck", "z"))
        .on("/a", html("a"))
        .on("/z", html("z"))
        .on(
            "/stuck",
            (request, out) -> {
              out.write(head(200, HTML));
              Thread.sleep(Long.MAX_VALUE);
            },
            html("freed"));
    List<String> command = crawling(list(web.urls("/")), "--depth=1", "--timeout=600");
    try (Launch crawl = Launch.girank(folder, command)) {
      crawl.await(() -> web.asked().contains("/stuck"));
      assertThat(Run.girank(command).err()).contains("held by a run that is still going");
      if (!kill) {
        Run stopped = crawl.interrupt();
        assertThat(stopped.status()).isIn(130, 143);
        assertThat(stopped.err()).doesNotContain("Exception");
        assertThat(crawl.temporaryFolder()).isEmptyDirectory();
      }
    }
    assertThat(texts()).containsOnlyKeys(web.urls("/", "/a"));
    assertThat(statuses(Run.girank(command))).containsExactly("200", "200", "200", "200");
    assertThat(web.asked()).containsExactly("/robots.txt", "/stuck", "/z");
    assertThat(texts()).hasSize(4).containsEntry(web.url("/stuck"), "freed");
  }

  @Test
  void killsAtFullSpeedCostAPageEach() throws Exception {
    String[] paths = IntStream.range(0, 600).mapToObj(i -> "/" + i).toArray(String[]::new);
    Stream.of(paths).forEach(path -> web.on(path, html(path.repeat(500))));
    List<String> command = crawling(list(web.urls(paths)));
    int kills = 2;
    for (int i = 1; i <= kills; i++) {
      int enough = 100 * i;
      try (Launch crawl = Launch.girank(folder, command)) {
        crawl.await(() -> web.requests().size() > enough);
      }
    }
    assertThat(statuses(Run.girank(command))).hasSize(paths.length).containsOnly("200");
    assertThat(web.asked())
        .filteredOn(path -> !path.equals("/robots.txt"))
        .hasSizeBetween(paths.length, paths.length + kills);
    assertThat(texts()).containsOnlyKeys(web.urls(paths));
  }

  @Test
  void aFileThatCannotGrowEndsTheCrawlAndTheNextCarriesOn() throws Exception {
    byte[] noise = new byte[1 << 20];
    new Random(15).nextBytes(noise);
    String[] paths = {"/1", "/2", "/3", "/4"};
    Stream.of(paths).forEach(path -> web.on(path, body(200, noise)));
    List<String> command = crawling(list(web.urls(paths)));
    new Launch(
            folder,
            Map.of("GIRANK_CDS", "off"),
            "bash",
            "-c",
            "ulimit -f 2500 && exec \"$@\"",
            "-",
            Launch.INSTALLED,
            command)
        .end()
        .failed("crawl-00001.warc.gz cannot be written");
    assertThat(Run.girank(command).ok().err()).contains("2 fetched, 0 unchanged, 2 not due");
    assertThat(texts()).isEmpty();
  }

  @Test
  void httpsNeedsATrustedCertificate() throws Exception {
    Path store = folder.resolve("site.p12");
    String password = "for-a-test";
    new Launch(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin/keytool"),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=site",
            "-ext",
            "SAN=ip:127.0.0.1",
            "-keystore",
            store,
            "-storepass",
            password)
        .end()
        .ok();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(store.toFile(), password.toCharArray()), password.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    try (Web secure = new Web(tls.getServerSocketFactory()).on("/", html("sealed"))) {
      String address = secure.url("/").replace("http", "https");
      web.on("/", redirect(address));
      assertThat(statuses(crawl(web.urls("/")))).containsExactly("tls");
      Map<String, String> trust =
          Map.of(
              "GIRANK_OPTS",
              "-Djavax.net.ssl.trustStore="
                  + store
                  + " -Djavax.net.ssl.trustStorePassword="
                  + password);
      assertThat(
              statuses(
                  new Launch(folder, trust, Launch.INSTALLED, crawling(list(web.urls("/")))).end()))
          .containsExactly("200");
      assertThat(texts()).isEqualTo(Map.of(address, "sealed"));
    }
  }
}
