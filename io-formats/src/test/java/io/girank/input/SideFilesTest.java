package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SideFilesTest extends InFolder {
  private final List<String> warnings = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();

  private SideFiles side(String... options) {
    return new SideFiles(Reading.conf(options), warnings::add);
  }

  private void pair(String name, String value) {
    rows.add(name + "=" + value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7\tToy Story",
        "7 Toy Story",
        "id\tname\turl\n7\tToy Story\thttp://x/",
        "genres,title,movieId\nComedy,\"Toy Story\",7",
        "name;label\n7;Toy Story",
        "7::Toy Story::Comedy",
        "<7> <x:other> \"no\" .\n<7> <http://www.w3.org/2000/01/rdf-schema#label> \"Toy\\u0020Story\"@en ."
      })
  void labelsComeFromTablesOrTriples(String text) throws IOException {
    side().labels(file(text).toString(), (name, value, preference) -> pair(name, value));
    assertThat(rows).containsExactly("7=Toy Story");
    assertThat(warnings).isEmpty();
  }

  @Test
  void textsComeFromAbstractsOrTables() throws IOException {
    side()
        .texts(
            file("<x:a> <http://dbpedia.org/ontology/abstract> \"One\\n\\\"two\\\"\"@en .")
                .toString(),
            (name, value, preference) -> pair(name, value));
    side("normalize-iris")
        .texts(
            file("name,title,text\nCaf%C3%A9,T,\"x,\ny\"\n").toString(),
            (name, value, preference) -> pair(name, value));
    assertThat(rows).containsExactly("x:a=One\n\"two\"", "Café=x,\ny");
  }

  @Test
  void betweenTabsAQuoteSpansLinesOnlyIfItSwallowsNoRow() throws IOException {
    side()
        .texts(
            file("name\ttext\na\t\"one\ntwo\"\nb\t\"open\nc\t12\"\nd\t\"last").toString(),
            (name, value, preference) -> pair(name, value));
    assertThat(rows).containsExactly("a=one\ntwo", "b=\"open", "c=12\"", "d=\"last");
    assertThat(warnings).isEmpty();
  }

  @Test
  void sharesAreCountsAndABadOneIsWarnedOf() throws IOException {
    side()
        .shares(
            file("likes,url,posts\n3,a,\n1,b,2\n-1,c,2\n").toString(),
            (name, counts) -> pair(name, Arrays.toString(counts)));
    assertThat(rows).containsExactly("a=[3.0, 0.0]", "b=[1.0, 2.0]");
    assertThat(warnings).singleElement().asString().contains("line 4", "count");
  }

  @Test
  void seedsAreWholeLines() throws IOException {
    side()
        .names(
            file("# seeds\r\nParis, Texas \r\n\r\n\"a, b\"\r\n".getBytes(UTF_16)).toString(),
            rows::add);
    assertThat(rows).containsExactly("Paris, Texas", "a, b");
  }

  @Test
  void linesKeepTheirNumbers() throws IOException {
    side()
        .lines(
            file("\uFEFF#1 hit\r\rotter\tSun").toString(),
            (line, number) -> pair("" + number, line));
    assertThat(rows).containsExactly("1=#1 hit", "2=", "3=otter\tSun");
  }

  @Test
  void friendsAndAssignmentsAreReadLikeAJobsInput() throws IOException {
    side("format=tags").pairs(file("userID\tfriendID\n2\t275\n").toString(), this::pair);
    side("clean-tags=split")
        .assignments(
            file("user,tag,url\nu,@Java,r\n").toString(),
            (u, t, r) -> rows.add(u + "|" + t + "|" + r));
    assertThat(rows).containsExactly("2=275", "u|java|r");
  }

  @Test
  void aWrongOrBadlyBrokenFileIsRefused() {
    assertRefused(
        () ->
            side()
                .labels(
                    file("<x:a> <x:p> <x:b> .").toString(),
                    (name, value, preference) -> pair(name, value)),
        "no labels");
    assertRefused(
        () ->
            side()
                .labels(
                    file("a\tb\n" + "c\n".repeat(11)).toString(),
                    (name, value, preference) -> pair(name, value)),
        "11 of its 12");
    assertRefused(
        () ->
            side("strict")
                .labels(
                    file("a\tb\nc\n").toString(), (name, value, preference) -> pair(name, value)),
        "line 2");
  }
}
