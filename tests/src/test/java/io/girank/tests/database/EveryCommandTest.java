package io.girank.tests.database;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command gives from tables what it gives from the same rows in files. */
@Tag("slow")
class EveryCommandTest {
  private static final Map<String, String> TABLES =
      Map.ofEntries(
          Map.entry("links", Cases.LINKS),
          Map.entry("tags", Cases.TAGS),
          Map.entry(
              "triples", "subject\tpredicate\tobject\na\tknows\tb\nb\tknows\tc\nb\tlikes\td\n"),
          Map.entry("labels", "name\tlabel\na\tApple\nb\tBanana\nc\tCherry\nr1\tRye\n"),
          Map.entry("texts", "name\ttext\nr1\tdark bread\nr2\tlight bread\nr3\tno bread\n"),
          Map.entry("shares", "name\tdigg\ttwitter\nr1\t5\t0\nr3\t1\t70\n"),
          Map.entry("friends", "source\ttarget\nana\tcleo\n"),
          Map.entry("redirects", "source\ttarget\nd\ta\n"),
          Map.entry("tag_names", "id\ttag\njava\tcoffee\nweb\tnet\nana\tgirl\n"),
          Map.entry("nodes", "name\na\nb\nc\n"),
          Map.entry("users", "name\nana\nben\n"),
          Map.entry("resources", "name\nresource:r1\nresource:r3\n"),
          Map.entry("pairs", "name\tother\nresource:r1\tresource:r3\n"),
          Map.entry("words", "query\nbread\ndark\n"),
          Map.entry("paths", "query\na :: knows\na :: knows > likes\n"));
  private static final Set<String> WITHOUT_HEADER =
      Set.of("nodes", "users", "resources", "pairs", "words", "paths");

  @TempDir static Path folder;
  private static TestDatabase database;

  @BeforeAll
  static void fill() throws Exception {
    database = TestDatabase.empty(Engine.SQLITE, folder);
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      database.table(table.getKey(), table.getValue());
      Files.write(
          folder.resolve(table.getKey()),
          table.getValue().lines().skip(WITHOUT_HEADER.contains(table.getKey()) ? 1 : 0).toList());
    }
    both("index -o @index --tags sql:tags --friends sql:friends --labels sql:labels --text sql:texts --shares sql:shares")
        .forEach(Run::ok);
    both("load sql:links -o @graph").forEach(Run::ok);
  }

  @AfterAll
  static void disconnect() throws SQLException {
    database.close();
  }

  /** Runs a command on tables and on files. Each has its own folder for {@code @NAME}. */
  private static List<Run> both(String command) {
    List<String> words = List.of(command.split(" "));
    return List.of(
        database.girank(
            words.stream().map(word -> word.replace("@", folder + "/tables-")).toList()),
        girank(
            words.stream()
                .map(word -> word.replace("@", folder + "/files-").replace("sql:", folder + "/"))
                .toList()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pagerank sql:links --labels sql:labels --redirects sql:redirects",
        "pagerank sql:links --keep-nodes sql:nodes --layout nodes",
        "pagerank @graph --labels sql:labels",
        "socialrank sql:tags --tag-names sql:tag_names",
        "adaptedrank sql:tags",
        "folkrank sql:tags --prefer tag:web",
        "hits sql:links",
        "harmonic sql:links --largest-component",
        "components sql:links",
        "stats sql:links",
        "distances sql:links --seed-file sql:nodes",
        "path --queries sql:paths sql:triples",
        "search @index --queries sql:words --explain",
        "related @index --queries sql:resources",
        "recommend @index --queries sql:users",
        "connect @index --queries sql:pairs"
      })
  void tablesGiveWhatFilesGive(String command) {
    List<Run> runs = both(command);
    assertThat(runs.get(0).ok().out()).isNotEmpty().isEqualTo(runs.get(1).ok().out());
  }

  @Test
  void anExportTakesLabelsFromTheDatabaseThatItWritesTo() throws SQLException {
    database.girank("pagerank", "sql:links", "-o", folder.resolve("ranks")).ok();
    database.export(folder.resolve("ranks"), "--table", "ranks", "--labels", "sql:labels").ok();
    assertThat(database.rows("SELECT name, label FROM ranks WHERE rank = 1"))
        .containsExactly(List.of("c", "Cherry"));
  }

  @Test
  void pathsBecomeATable() throws SQLException {
    database
        .girank("path", "a :: knows > likes", "sql:triples", "-o", folder.resolve("found"))
        .ok();
    database.export(folder.resolve("found"), "--table", "found").ok();
    assertThat(database.rows("SELECT node_0, predicate_1, node_2 FROM found"))
        .containsExactly(List.of("a", "knows", "d"));
  }

  @Test
  void aMisplacedOrMissingUrlIsExplainedWithoutItsPassword() {
    String url = "jdbc:postgresql://127.0.0.1/site?password=" + DatabaseServer.PASSWORD;
    Cases.inOneLine(girank("pagerank", "sql:links")).refused("--database");
    Cases.inOneLine(girank("pagerank", url)).refused("--database");
    Cases.inOneLine(
            girank("pagerank", "sql:links", "--database", url.replace("postgresql", "oracle")))
        .refused("jdbc:sqlite:");
    assertThat(girank("pagerank", "sql:links", "--databse=" + url).err())
        .contains("--databse")
        .doesNotContain(DatabaseServer.PASSWORD);
    Cases.inOneLine(
            girank("pagerank", "sql:links", "--database", "jdbc:sqlite:" + folder + "/absent.db"))
        .refused("does not exist");
    Cases.inOneLine(
            girank("pagerank", "sql:links", "--database", "jdbc:sqlite:" + folder + "/links"))
        .refused("not a database");
    assertThat(folder.resolve("absent.db")).doesNotExist();
  }
}
