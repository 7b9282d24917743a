package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.links;
import static io.girank.tests.crawl.Web.redirect;
import static io.girank.tests.crawl.Web.status;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;

/** A crawl's folder, from one run to the next. */
class LaterRunsTest extends OnTheWeb {
  private static final String DATE = "Sun, 06 Nov 1994 08:49:37 GMT";

  private Path firstFile() {
    return pages().resolve("crawl-00001.warc.gz");
  }

  @Test
  void onlyWhatIsNewOrHasFailedIsFetched() throws IOException {
    web.on("/old", html("old"))
        .on("/moved", redirect("/old"))
        .on("/flaky", status(500), html("back"))
        .on("/new", html("new"));
    crawl(web.urls("/moved", "/flaky", "/gone"));
    web.asked();
    Run again = crawl(web.urls("/moved", "/flaky", "/gone", "/new"), "--refresh=1h");
    assertThat(statuses(again)).containsExactly("200", "200", "404", "200");
    assertThat(again.err()).contains("2 fetched, 0 unchanged, 1 not due, 1 failed");
    assertThat(web.asked()).containsExactly("/robots.txt", "/flaky", "/gone", "/new");
    assertThat(texts().values()).containsExactlyInAnyOrder("old", "back", "new");
  }

  @Test
  void aRefreshAsksConditionallyAndTheLatestAnswerCounts() throws IOException {
    web.on("/same", html("same", "ETag: W/\"1\"", "Last-Modified: " + DATE), status(304))
        .on("/changed", html("before"), html("after"))
        .on("/gone", html("gone"), status(410))
        .on("/down", html("down"), status(500))
        .on("/moved", html("moved"), redirect("/changed"));
    List<String> all = web.urls("/same", "/changed", "/gone", "/down", "/moved");
    crawl(all);
    web.asked();
    assertThat(statuses(crawl(all, "--refresh=0")))
        .containsExactly("304", "200", "410", "500", "200");
    assertThat(web.requests().get(1).headers())
        .containsEntry("if-none-match", "W/\"1\"")
        .containsEntry("if-modified-since", DATE);
    assertThat(web.requests().get(2).headers())
        .doesNotContainKeys("if-none-match", "if-modified-since");
    assertThat(texts())
        .isEqualTo(
            Map.of(
                web.url("/same"), "same", web.url("/changed"), "after", web.url("/down"), "down"));
  }

  @Test
  void theRecordsAreThoseOfWarc11WithRightDigests() throws IOException {
    web.on("/", html("page", "ETag: \"1\""), status(304));
    crawl(web.urls("/"));
    crawl(web.urls("/"), "--refresh=0");
    List<WarcRecord> records = new ArrayList<>();
    for (Path file : List.of(firstFile(), pages().resolve("crawl-00002.warc.gz"))) {
      try (WarcReader reader = new WarcReader(file)) {
        reader.calculateBlockDigest();
        for (WarcRecord record : reader) {
          assertThat(record.calculatedBlockDigest()).isPresent().isEqualTo(record.blockDigest());
          assertThat(record.version()).hasToString("WARC/1.1");
          records.add(record);
        }
      }
    }
    assertThat(records)
        .extracting(WarcRecord::type)
        .containsExactly("warcinfo", "metadata", "response", "warcinfo", "revisit");
    assertThat(records.get(4).headers().map())
        .containsEntry(
            "WARC-Profile", List.of("http://netpreserve.org/warc/1.1/revisit/server-not-modified"))
        .containsEntry("WARC-Refers-To", records.get(2).headers().all("WARC-Record-ID"))
        .containsEntry("WARC-Target-URI", web.urls("/"))
        .containsEntry("WARC-IP-Address", List.of("127.0.0.1"));
  }

  @Test
  void aDeeperRunFollowsTheLinksOfStoredPages() {
    web.on("/", links("/1")).on("/1", links("/2")).on("/2", links("/3"));
    assertThat(column(crawl(web.urls("/"), "--depth=1"), 0)).isEqualTo(web.urls("/", "/1"));
    web.asked();
    assertThat(column(crawl(web.urls("/"), "--depth=2"), 0)).isEqualTo(web.urls("/", "/1", "/2"));
    assertThat(web.asked()).containsExactly("/robots.txt", "/2");
  }

  @Test
  void halfARecordIsCutOffAndWhatAFileHasLostIsFetchedAgain() throws IOException {
    web.on("/a", html("a")).on("/b", html("b"));
    crawl(web.urls("/a", "/b"));
    byte[] whole = Files.readAllBytes(firstFile());
    Files.write(firstFile(), Arrays.copyOf(whole, 100), StandardOpenOption.APPEND);
    crawl(web.urls("/a", "/b"));
    assertThat(firstFile()).hasBinaryContent(whole);
    Files.write(firstFile(), Arrays.copyOf(whole, whole.length - 50));
    web.asked();
    crawl(web.urls("/a", "/b"));
    assertThat(web.asked()).containsExactly("/robots.txt", "/b");
    assertThat(texts().values()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aDamagedOrNewerHistoryAndAForeignFolderAreRefused() throws IOException, SQLException {
    Path list = list(web.urls("/"));
    Run.girank("crawl", list, "-o", folder).refused("no folder that girank crawl wrote");
    crawl(web.urls("/"));
    Path history = pages().resolve("_crawl.db");
    sql(history, "PRAGMA user_version = 2");
    Run.girank(crawling(list)).refused("format version 2");
    Files.writeString(history, "no database".repeat(100));
    Run.girank(crawling(list)).refused("_crawl.db is damaged");
    Files.delete(history);
    assertThat(statuses(crawl(web.urls("/")))).containsExactly("404");
  }

  @Test
  void addressesComeFromTagFilesBookmarksAndQueries() throws IOException, SQLException {
    Path tags =
        Inputs.file(
            folder, "user,tag,url\nana,tea,%s\nben,tea,%1$s\n".formatted(web.url("/tagged")));
    Path bookmarks =
        Inputs.file(
            folder,
            "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><DT><A HREF=\"%s\">Untagged</A></DL>\n"
                .formatted(web.url("/kept?a&amp;b")));
    Path site = folder.resolve("site.db");
    sql(
        site,
        "CREATE TABLE DOCUMENT (id, url); INSERT INTO DOCUMENT VALUES (1, '%s'), (2, NULL)"
            .formatted(web.url("/row")));
    Run run =
        Run.girank(crawling(tags, bookmarks, "sql:DOCUMENT", "--database", "jdbc:sqlite:" + site));
    assertThat(column(run, 0)).isEqualTo(web.urls("/tagged", "/kept?a&b", "/row"));
    assertThat(run.err()).contains("NULL");
  }

  @Test
  void inputWithoutAddressesLeavesNoFolder() {
    Run.girank(crawling(Inputs.file(folder, "a\tb\nb\tc\n"))).refused("no web addresses");
    Run.girank(crawling(list(web.urls("/")), "--refresh=soon")).refused("--refresh", "7d");
    assertThat(pages()).doesNotExist();
  }

  private static void sql(Path file, String statements) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement()) {
      statement.executeUpdate(statements);
    }
  }
}
