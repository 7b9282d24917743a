package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code girank path --queries}. Random queries are compared beside the vertex program. */
class PathQueriesTest {
  private static final Path SOCIAL = Inputs.ROOT.resolve("examples/social.nt");

  @TempDir Path folder;

  @Test
  void eachLineGivesTheRowsThatItGivesAlone() {
    String paths = "Ana :: knows [age = min(30)] > name";
    String count = "* :: (knows | ^knows) (*2).count()";
    Path queries =
        Inputs.file(
            folder, "\n" + paths + "\n # a comment\nEva :: knows\n\n\n\n\n\n" + count + "\n");
    Run run = girank("path", "--queries", queries, SOCIAL, "--blocks", 5).ok();
    assertThat(run.out()).isEqualTo(alone(2, paths) + alone(10, count));
    assertThat(run.err()).contains("Query on line 4: No path gets through step 1");
  }

  private static String alone(int line, String query) {
    String rows = girank("path", query, SOCIAL).ok().out();
    assertThat(rows).isNotEmpty();
    return rows.replaceAll("(?m)^", line + "\t");
  }

  @Test
  void labelsAndExportKnowTheNumberFromANode() throws IOException {
    Path queries = Inputs.file(folder, "a :: *.count()\nFirst :: * (*).distance(b)\n");
    Path labels = Inputs.file(folder, "name\tlabel\n1\tOne\n2\tTwo\na\tFirst\nb\tSecond\n");
    Path output = folder.resolve("out");
    Run run =
        girank(
            "path",
            "--queries",
            queries,
            Inputs.links(folder, "a>b 1>2"),
            "--labels",
            labels,
            "-o",
            output);
    assertThat(run.ok().out()).isEqualTo("1\t1\n2\t1\ta\t*\tb\tFirst\tSecond\n");
    assertThat(Inputs.runJson(output).at("/queries/2/searches/0/reached_by_depth"))
        .hasToString("[1]");
    Path table = folder.resolve("paths.csv");
    girank("export", output, "--to", table).ok();
    assertThat(Files.readAllLines(table))
        .hasSize(3)
        .endsWith("2,1,a,*,b")
        .first()
        .asString()
        .contains("query,");
  }

  @Test
  void aBadQueryNamesItsLine() {
    Run run =
        girank(
            "path",
            "--queries",
            Inputs.file(folder, "Ana :: knows\n\nAna ::\n"),
            folder.resolve("unread.nt"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Query on line 3: ", "expected a name");
    girank("path", "--queries", Inputs.file(folder, "Ana :: knows\nZoe :: knows\n"), SOCIAL)
        .refused("line 2", "start node 'Zoe'");
  }

  @Test
  void aMissingQueryOrInputIsRefused() {
    Path comments = Inputs.file(folder, "# nothing yet\n");
    girank("path", "--queries", comments, SOCIAL).refused("blank or a comment");
    girank("path", "--queries", comments).refused("INPUT");
    girank("path", "Ana :: knows").refused("INPUT");
  }
}
