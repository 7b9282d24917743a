package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WikiDumpsTest extends InFolder {
  private static String dump(String table, String columns, String rows) {
    return "-- MySQL dump\nCREATE TABLE `"
        + table
        + "` (\n"
        + Stream.of(columns.split(" "))
            .map(column -> "  `" + column + "` int NOT NULL,\n")
            .collect(Collectors.joining())
        + "  PRIMARY KEY (`x`)\n);\nINSERT INTO `"
        + table
        + "` VALUES "
        + rows
        + ";\n";
  }

  @BeforeEach
  void pagesAndRedirects() throws IOException {
    file(
        "page.sql",
        dump(
            "page",
            "page_id page_namespace page_title page_is_redirect",
            "(1,0,'A',0),(2,0,'B\\'s_(x),y',0),(3,0,'Old',1),\n(4,0,'Older',1),(5,0,'Alone',0),(6,1,'A',0),(7,0,'Away',1),(8,0,'Loop',1)"));
    file(
        "redirect.sql",
        dump(
            "redirect",
            "rd_from rd_namespace rd_title rd_interwiki",
            "(3,0,'A',NULL),(4,0,'Old',''),(7,0,'A','en'),(8,0,'Loop','')"));
  }

  private void assertReadRight() throws IOException {
    Reading reading = links(folder);
    assertThat(reading.records()).containsExactly("A>B's_(x),y", "B's_(x),y>A");
    assertThat(reading.nodes()).containsExactly("A", "Alone", "B's_(x),y");
    assertThat(reading.inputCounts().counts())
        .containsEntry("links_to_missing_pages", 2L)
        .containsEntry("links_not_between_articles", 4L);
  }

  @Test
  void linksByTitle() throws IOException {
    file(
        "links.sql",
        dump(
            "pagelinks",
            "pl_from pl_namespace pl_title",
            "(1,0,'B\\'s_(x),y'),(2,0,'Older'),(1,0,'Red'),(1,0,'Loop'),(1,0,'Away'),(1,1,'A'),(3,0,'A'),(6,0,'A')"));
    assertReadRight();
  }

  @Test
  void linksByTargetIdNeedTheirTable() throws IOException {
    file(
        "links.sql",
        dump(
            "pagelinks",
            "pl_from pl_from_namespace pl_target_id",
            "(1,0,1),(2,0,2),(1,0,3),(1,0,4),(1,0,5),(1,0,6),(3,0,7),(6,1,7)"));
    assertRefused(() -> links(folder), "linktarget");
    file(
        "targets.sql",
        dump(
            "linktarget",
            "lt_id lt_namespace lt_title",
            "(1,0,'B''s_(x),y'),(2,0,'Older'),(3,0,_binary 'Red'),(4,0,'Loop'),(5,0,'Away'),(6,1,'A'),(7,0,'A')"));
    assertReadRight();
  }

  @Test
  void aMissingOrCutTableIsNamed() throws IOException {
    assertRefused(() -> links(folder, "format=mediawiki"), "lacks", "pagelinks");
    file(
        "links.sql",
        dump("pagelinks", "pl_from pl_namespace pl_title", "(1,0,'A'),(1,0,'A").strip());
    assertRefused(() -> links(folder), "links.sql", "whole");
  }

  @Test
  void titlesInHexadecimalBesideOtherTables() throws IOException {
    file(
        "links.sql",
        dump(
            "pagelinks",
            "pl_from pl_namespace pl_title",
            "(1,0,0x4227735F2878292C79),(2,0,X'4F6C646572'),(1,0,0x526564),(1,0,'Loop'),(1,0,_binary 0x41776179),(1,1,0x41),(3,0,0x41),(6,0,0x41)"));
    file("props.sql", dump("page_props", "pp_page pp_propname", "(1,'x')"));
    assertReadRight();
    assertThat(links(folder).notices())
        .singleElement()
        .asString()
        .contains("props.sql", "not read");
  }
}
