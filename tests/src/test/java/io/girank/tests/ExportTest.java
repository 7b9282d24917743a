package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QuerySolution;
import org.apache.jena.riot.RDFDataMgr;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private static final Path RELEASED =
      Inputs.ROOT.resolve("tests/src/test/resources/released/08ff1b4");
  private static final String ODD =
      "007\t1.0E-7\n=1+1\t0.5\nhttp://x.org/a b\t0.125\na,\"b\"\\tc\t0.25\n";

  @TempDir Path folder;

  /** A stored result with these rows. */
  private Path stored(String command, String facts, String rows) throws IOException {
    Path run = Files.createTempDirectory(folder, "run");
    Files.writeString(
        run.resolve("run.json"),
        "{\"format_version\":1,\"command\":\"" + command + "\"" + facts + "}");
    Files.writeString(run.resolve("part-0"), rows);
    Files.createFile(run.resolve("_SUCCESS"));
    return run;
  }

  private Path export(Path run, String name, Object... flags) {
    girank("export", run, "--to", folder.resolve(name), List.of(flags)).ok();
    return folder.resolve(name);
  }

  @Test
  void aKilledExportsDraftGoesWithTheNextButOneInUseStays() throws IOException {
    Path killed = Files.writeString(folder.resolve(".girank-export-killed"), "rank,na");
    Path inUse = Files.writeString(folder.resolve(".girank-export-in-use"), "rank,na");
    try (FileChannel writer = FileChannel.open(inUse, StandardOpenOption.WRITE)) {
      writer.lock();
      export(stored("pagerank", "", ODD), "r.csv");
    }
    assertThat(killed).doesNotExist();
    assertThat(inUse).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "export \"$1\" --to big.csv, big.csv cannot be written: File too large",
    "pagerank - < <(cat \"$1/part-0\"), A file in",
    "--help >/dev/full, Standard output cannot be written"
  })
  @EnabledOnOs(OS.LINUX)
  void aFailedWriteNamesItsFileAndLeavesNoDraft(String command, String error) throws Exception {
    Path run = stored("pagerank", "", "name\t0.5\n".repeat(20_000));
    String script = "ulimit -f 64; exec \"$0\" " + command;
    new Launch(folder, Map.of("GIRANK_CDS", "off"), "bash", "-c", script, Launch.INSTALLED, run)
        .end()
        .failed(error);
    assertThat(folder).isDirectoryNotContaining("glob:**{big.csv,.girank-export-*}");
  }

  @Test
  void csvIsSortedQuotedAndRunsNoFormula() throws IOException {
    Path labels = Files.writeString(folder.resolve("labels"), "name,label\n007,@Bond\n");
    assertThat(export(stored("pagerank", "", ODD), "r.csv", "--labels", labels))
        .hasContent(
            "rank,name,score,label\n1,'=1+1,0.5,\n2,\"a,\"\"b\"\"\tc\",0.25,\n3,http://x.org/a b,0.125,\n4,007,0.0000001,'@Bond\n");
  }

  @Test
  void aWorkbookHasNamesAsTextAndScoresAsNumbers() throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(export(stored("pagerank", "", ODD), "r.xlsx").toFile())) {
      List<Row> rows = book.getFirstSheet().read();
      assertThat(rows)
          .extracting(row -> row.getCell(1).asString())
          .containsExactly("name", "=1+1", "a,\"b\"\tc", "http://x.org/a b", "007");
      assertThat(rows.get(1).getCell(1).getType()).isEqualTo(CellType.STRING);
      assertThat(rows.get(4).getCell(2).asNumber()).isEqualByComparingTo("1e-7");
    }
  }

  @Test
  void parquetReadsBackAsATable() throws IOException {
    Path file = export(stored("pagerank", "", "a\t0.25\n=b\t0.75\n"), "r.parquet");
    assertThat(girank("path", "* :: * ", file, "--columns", "-,source,target").ok().out())
        .matches("=b\t.*0.75\na\t.*0.25\n");
  }

  @Test
  void sparqlFindsTheScoresByTheVrankVocabulary() throws IOException {
    Path file = export(stored("pagerank", "", ODD), "r.nt");
    Map<String, Double> scores = new HashMap<>();
    String query =
        "PREFIX v: <http://purl.org/voc/vrank#> SELECT * { ?s v:hasRank/v:rankValue ?v }";
    try (QueryExecution asked =
        QueryExecution.create(query, RDFDataMgr.loadModel(file.toString()))) {
      asked
          .execSelect()
          .forEachRemaining(
              (QuerySolution row) ->
                  scores.put(row.getResource("s").getURI(), row.getLiteral("v").getDouble()));
    }
    assertThat(scores)
        .isEqualTo(
            Map.of(
                "urn:girank:node:007",
                1e-7,
                "urn:girank:node:%3D1%2B1",
                0.5,
                "http://x.org/a%20b",
                0.125,
                "urn:girank:node:a%2C%22b%22%09c",
                0.25));
  }

  @ParameterizedTest
  @CsvSource({
    "pagerank, rank name score",
    "socialrank, rank kind name score",
    "folkrank, rank kind name score",
    "distances, name ",
    "path, node_0 predicate_1 node_1 predicate_2 node_2"
  })
  void everyReleasedResultIsExportedWhole(String command, String header) throws IOException {
    Path run = RELEASED.resolve(command);
    List<String> lines = Files.readAllLines(export(run, "r.tsv"));
    int stored = 0;
    try (Stream<Path> files = Files.list(run)) {
      for (Path part :
          files.filter(file -> file.getFileName().toString().startsWith("part-")).toList()) {
        stored += Files.readAllLines(part).size();
      }
    }
    assertThat(lines).hasSize(stored + 1);
    assertThat(lines.get(0)).startsWith(header.replace(' ', '\t'));
    assertThat(export(run, "r.xlsx")).isNotEmptyFile();
    assertThat(export(run, "r.parquet")).isNotEmptyFile();
  }

  @Test
  void anAggregateIsANumberAndASeedMayBeCalledName() throws IOException {
    assertThat(export(stored("path", "", "-5\n"), "p.csv")).hasContent("value\n-5\n");
    assertThat(export(stored("distances", ",\"seeds\":[\"name\"]", "z\t-1\nname\t0\n"), "d.csv"))
        .hasContent("name,name_\nname,0\nz,-1\n");
  }

  @Test
  void aResultOfAnyCommandIsReadByItsColumns() throws IOException {
    String columns =
"""
,"order":"by_name","columns":[{"name":"name","type":"text"},{"name":"kind","type":"text"},
{"name":"walks","type":"whole"},{"name":"score","type":"real"}]""";
    Path run = stored("mine", columns, "b\t007\t9007199254740993\tNaN\na\tx\\ty\t-1\t1.0E-7\n");
    assertThat(export(run, "r.csv"))
        .hasContent("name,kind,walks,score\na,x\ty,-1,0.0000001\nb,007,9007199254740993,NaN\n");
    try (ReadableWorkbook book = new ReadableWorkbook(export(run, "r.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read().get(2).getCell(2).asString())
          .isEqualTo("9007199254740993");
    }
    girank("export", stored("mine", columns, "a\tx\t1.5\t1\n"), "--to", folder.resolve("no.csv"))
        .refused("damaged", "does not fit its columns");
    girank("export", stored("load", "", ""), "--to", folder.resolve("no.csv"))
        .refused("has no rows");
  }

  @Test
  void scoresThatAreNotFiniteAreRankedToo() throws IOException {
    String columns =
"""
,"order":"by_score","columns":[{"name":"name","type":"text"},{"name":"score","type":"real"}]""";
    Path run = stored("mine", columns, "a\tNaN\nb\t-Infinity\nc\t1\nd\tInfinity\n");
    assertThat(export(run, "r.csv"))
        .hasContent("rank,name,score\n1,d,Infinity\n2,c,1.0\n3,b,-Infinity\n4,a,NaN\n");
  }

  @Test
  void theRunsLabelsAreUsedUntilTheyHaveGone() throws IOException {
    Path labels = Files.writeString(folder.resolve("labels"), "name,label\na,Ant\n");
    Path run = stored("pagerank", ",\"labels\":[\"" + labels + "\"]", "a\t1.0\n");
    Path file = export(run, "r.csv");
    assertThat(file).hasContent("rank,name,score,label\n1,a,1.0,Ant\n");
    Files.delete(labels);
    girank("export", run, "--to", file).refused("exists", "--overwrite");
    assertThat(girank("export", run, "--to", file, "--overwrite").ok().err()).contains("has gone");
    assertThat(file).hasContent("rank,name,score\n1,a,1.0\n");
  }

  @Test
  void aRefusedExportLeavesTheFolderAsItWas() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path old = Files.writeString(out.resolve("r.xlsx"), "old");
    Path run = stored("path", "", "x".repeat(40_000) + "\n");
    girank("export", run, "--to", old, "--overwrite").refused("32,767", ".csv");
    girank("export", run, "--to", out.resolve("r.nt")).refused("only rankings");
    girank("export", run, "--to", out.resolve("r.json")).refused(".parquet");
    girank("export", run, "--to", out.resolve("no/r.csv")).refused("folder");
    assertThat(out.toFile().list()).containsExactly("r.xlsx");
    assertThat(old).hasContent("old");
  }
}
