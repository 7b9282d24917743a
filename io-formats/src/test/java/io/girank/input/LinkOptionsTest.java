package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.InputKind;
import io.girank.input.plan.InputPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkOptionsTest extends InFolder {
  @Test
  void linksFollowRedirectChainsAndCyclesAreCountedOnce() throws IOException {
    Path redirects = file("old mid\nmid new\np q\nq p\ninto p\n");
    Reading reading =
        links(
            file("x old\nold mid\nold y\np q\nx into\n"), "redirects=" + redirects, "split-size=4");
    assertThat(reading.records()).containsExactly("x>new", "new>y", "p>q", "x>p");
    assertThat(reading.inputCounts().counts())
        .containsEntry("pages_on_redirect_cycles", 2L)
        .containsEntry("links_to_own_redirect_target", 1L);
  }

  @Test
  void onlyRedirectTriplesOfAMixedDumpRedirect() throws IOException {
    Path dump = file("<x:a> <x:link> <x:b> .\n<x:b> <x:wikiPageRedirects> <x:c> .\n");
    assertThat(links(dump, "redirects=" + dump).records()).containsExactly("x:a>x:c");
  }

  @Test
  void spellingsOfAnIriAreOneNodeOnlyWhenNormalized() throws IOException {
    Path file = file("<x:Elm_(tree)> <x:p> <x:Elm_%28tree%29> .\n<x:%c3%a9%> <x:p> <x:%E9%0A> .\n");
    assertThat(links(file).nodes()).hasSize(4);
    assertThat(links(file, "normalize-iris").nodes())
        .containsExactly("x:%E9%0A", "x:Elm_(tree)", "x:é%");
  }

  @Test
  void aPredicateThatMatchesInNoPieceGetsANotice() throws IOException {
    Path file = file("<x:a> <http://x/p> <x:b> .\n<x:b> <http://x/q> <x:c> .\n");
    assertThat(links(file, "predicate=q", "split-size=9").notices()).isEmpty();
    assertThat(links(file, "predicate=p,Q", "exclude-predicate=r", "split-size=9").notices())
        .satisfiesExactly(
            notice -> assertThat(notice).startsWith("--exclude-predicate 'r' matches no link"),
            notice -> assertThat(notice).startsWith("--predicate 'Q' matches no link"));
  }

  @Test
  void aSelfLinkIsItsOwnReverse() throws IOException {
    assertThat(links(file("a a\na b\n"), "undirected").records())
        .containsExactly("a>a", "a>b", "b>a");
  }

  @Test
  void aDroppedLoopLeavesItsNode() throws IOException {
    Reading reading = links(file("a a\nb c\n"), "drop-loops");
    assertThat(reading.records()).containsExactly("b>c");
    assertThat(reading.nodes()).containsExactly("a", "b", "c");
  }

  @Test
  void aSampleIsAFixedShareThatGrowsWithTheFraction() throws IOException {
    Path file =
        file(
            IntStream.range(0, 10_000)
                .mapToObj(i -> i / 100 + " " + i % 100 + "\n")
                .collect(Collectors.joining()));
    List<String> tenth = links(file, "sample=0.1").records();
    assertThat(tenth)
        .hasSizeBetween(900, 1100)
        .isEqualTo(links(file, "sample=0.1", "split-size=5k").records());
    assertThat(new HashSet<>(links(file, "sample=0.5").records()).containsAll(tenth)).isTrue();
  }

  @Test
  void repeatsMergeInRdfOnlyAndAMixMustChoose() throws IOException {
    Path rdf = file("<x:a> <x:p> <x:b> .\n");
    Path table = file("a b\n");
    assertThat(merges(rdf)).isTrue();
    assertThat(merges(table)).isFalse();
    assertThat(merges(rdf, "duplicates=count")).isFalse();
    assertThat(merges(folder, "duplicates=merge")).isTrue();
    assertRefused(() -> merges(folder), "--duplicates");
  }

  private static boolean merges(Path input, String... options) throws IOException {
    return InputPlan.of(Reading.conf(options), InputKind.LINKS, List.of(input.toString()))
        .mergesDuplicates();
  }
}
