package io.girank.input;

import static io.girank.input.Reading.links;
import static io.girank.input.Reading.tags;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingAndSideFilesTest extends InFolder {
  private static final String COMPOSED = "caf\u00e9";
  private static final String DECOMPOSED = "cafe\u0301";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target\n%s,%s\n",
        "digraph { %s -> %s }",
        "{\"source\":\"%s\",\"target\":\"cafe\\u0301\"}",
        "<%s> <p> <cafe\\u0301> .\n"
      })
  void aDecomposedNameIsWarnedOfOrJoined(String form) throws IOException {
    Path file = file(form.formatted(COMPOSED, DECOMPOSED));
    assertThat(links(file).nodes()).containsExactlyInAnyOrder(COMPOSED, DECOMPOSED);
    assertThat(links(file).notices()).anyMatch(notice -> notice.contains("--normalize-unicode"));
    assertThat(links(file, "normalize-unicode").nodes()).containsExactly(COMPOSED);
    assertThat(links(file, "normalize-unicode").notices())
        .noneMatch(notice -> notice.contains("NFD"));
  }

  @Test
  void composedNamesOfAnyScriptGetNoWarning() throws IOException {
    assertThat(links(file("source,target\n" + COMPOSED + ",Ελλάδα\nйод,がっこう\n")).notices())
        .isEmpty();
  }

  @Test
  void sideFilesAndFolksonomiesAreSpeltAlike() throws IOException {
    String redirects = "redirects=" + file("from,to\n" + DECOMPOSED + ",bar\n");
    Path file = file("source,target\na," + COMPOSED);
    assertThat(links(file, redirects).notices()).singleElement().asString().contains("NFD");
    assertThat(links(file, redirects, "normalize-unicode").records()).containsExactly("a>bar");
    assertThat(
            tags(file("user,tag,item\n" + DECOMPOSED + ",t," + DECOMPOSED), "normalize-unicode")
                .records())
        .containsExactly(COMPOSED + "|t|" + COMPOSED);
  }

  @Test
  void eachOfSeveralSideFilesCounts() throws IOException {
    Path file = file("source,target\na,b\nd,e\n");
    Path table = file("from,to\nb,c\n");
    Path triples = file("<c> <x:redirect> <d> .\n");
    assertThat(links(file, "redirects=" + table + "," + triples).records())
        .containsExactly("a>d", "d>e");
    assertThat(links(file, "keep-nodes=" + file("a\n") + "," + file("b\n")).records())
        .containsExactly("a>b");
    assertThat(
            tags(
                    file("user,tag,item\nu,1,r\nu,2,r\n"),
                    "tag-names=" + file("1\tx\n") + "," + file("2\ty\n"))
                .records())
        .containsExactly("u|x|r", "u|y|r");
  }

  @Test
  void aKeyMayNameOneFileOrGlobWithACommaInIt() throws IOException {
    Path file = file("source,target\na,b\n");
    file("y.csv", "from,to\na,d\n");
    file("x.csv", "from,to\nb,c\n");
    assertThat(links(file, "redirects=" + folder + "/{x,y}.csv").records()).containsExactly("d>c");
    assertThat(links(file, "redirects=" + file("x,y.csv", "from,to\nb,e\n")).records())
        .containsExactly("a>e");
  }
}
