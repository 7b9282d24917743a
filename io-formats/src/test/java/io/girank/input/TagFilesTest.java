package io.girank.input;

import static io.girank.input.Reading.tags;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagFilesTest extends InFolder {
  private static final String MOVIELENS = "userId,movieId,tag,timestamp\n";

  @Test
  void colonFilesHaveNoQuotingAndTagsMayHoldColons() throws IOException {
    Reading reading = tags(file("1::7::\"slow\" start::100\n1::7:::-)::100\n1::7::a::b:::100\n"));
    assertThat(reading.records()).containsExactly("1|\"slow\" start|7", "1|:-)|7", "1|a::b:|7");
    assertThat(reading.notices()).singleElement().asString().contains("user, resource, tag");
  }

  @Test
  void csvTagsAreUnquoted() throws IOException {
    assertThat(
            tags(file(MOVIELENS + "1,7,\"odd, \"\"dry\"\" wit\",100\n1,7,\"a\nb\",100\n"))
                .records())
        .containsExactly("1|odd, \"dry\" wit|7", "1|a\nb|7");
  }

  @Test
  void tagsThatLookLikeMissingValuesOrNumbersAreTags() throws IOException {
    Reading reading = tags(file("u,NA,r\nu,null,r\nu,nan,r\nu,007,r\nu,7,r\n"));
    assertThat(reading.records())
        .containsExactly("u|na|r", "u|null|r", "u|nan|r", "u|007|r", "u|7|r");
    assertThat(reading.notices()).singleElement().asString().contains("user, tag, resource");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user,tag,url/u,t,r",
        "Item ; TAG ; User Name/r;t;u",
        "My tags//tagID,userID,artistID,day/t,u,r,1"
      })
  void columnsAreFoundByHeader(String lines) throws IOException {
    assertThat(tags(file(lines.replace('/', '\n'))).records()).containsExactly("u|t|r");
  }

  @Test
  void columnsThatCannotBeToldApartNeedTheFlag() throws IOException {
    Path file = file("wer,was,womit\n1,7,jazz\n2,7,pop\n");
    assertRefused(() -> tags(file), "wer, was, womit", "--columns");
    assertThat(tags(file, "columns=user,resource,tag").records())
        .containsExactly("1|jazz|7", "2|pop|7");
  }

  @Test
  void emptyTagsAreCounted() throws IOException {
    Reading reading = tags(file(MOVIELENS + "1,7,,100\n1,7,\" \",100\n1,7,x,100\n"));
    assertThat(reading.inputCounts().counts())
        .isEqualTo(Map.of("lines", 3L, "records", 1L, "empty_tags", 2L));
  }

  @Test
  void idsAreCutThenNamedThenCleaned() throws IOException {
    Path names = file("tagID\ttagValue\n1\tJazz\n2\tPOP\n");
    Reading reading =
        tags(file("user,item,tags\nu,r,1| 2|3\n"), "tag-names=" + names, "tag-separator=|");
    assertThat(reading.records()).containsExactly("u|jazz|r", "u|pop|r", "u|3|r");
    assertThat(reading.inputCounts().count("tags_without_name")).isEqualTo(1);
  }

  @Test
  void aColumnOfSeveralTagsAsksForItsSeparator() throws IOException {
    Path file = file("user,item,tags\nu,r,a b\n");
    assertRefused(() -> tags(file), "--tag-separator space", "--tag-separator none");
    assertThat(tags(file, "tag-separator=space").records()).containsExactly("u|a|r", "u|b|r");
  }

  @Test
  void eachBookmarkFileIsOneUser() throws IOException {
    String export =
        """
        <!DOCTYPE NETSCAPE-Bookmark-file-1>
        <TITLE>Bookmarks</TITLE>
        <DL><p>
        <DT><H3>Folder</H3>
        <DL><p>
        <DT><A HREF="http://x/?a=1&amp;b=2"
           TAGS="Web,caf&eacute;">X</A>
        <DD>A note
        </DL><p>
        <DT><A HREF="http://y/" TAGS="">Y</A>
        <DT><a href="http://z/" tags="web">Z</a>
        </DL><p>
        """;
    Reading one = tags(file("ana.html", export));
    assertThat(one.records())
        .containsExactly(
            "ana|web|http://x/?a=1&b=2", "ana|café|http://x/?a=1&b=2", "ana|web|http://z/");
    assertThat(one.inputCounts().count("bookmarks_without_tags")).isEqualTo(1);

    file("other/ana.html", export);
    assertThat(tags(folder).records()).hasSize(6).doesNotHaveDuplicates();
  }

  @Test
  void aLongBookmarkFileArrivesWhole() throws IOException {
    String entry = "<DT><A HREF=\"http://x/\" TAGS=\"a\">X</A>\n<DD>note\n";
    assertThat(
            tags(file("<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p>\n" + entry.repeat(10_000)))
                .records())
        .hasSize(10_000);
  }

  @Test
  void foldersAreTagsOnlyInAFileWithoutTags() throws IOException {
    String export =
        "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p><DT><H3>Trees</H3><DD>About\n<DL><p><DT><H3>Old</H3><DL><p><DT><A HREF=\"x:a\">a</A></DL><p><DT><A HREF=\"x:b\">b</A></DL><p><DT><A HREF=\"x:c\"%s>c</A></DL>";
    assertThat(tags(file("ana.html", export.formatted(""))).records())
        .containsExactly("ana|old|x:a", "ana|trees|x:a", "ana|trees|x:b");
    assertThat(tags(file("ana.html", export.formatted(" TAGS=\"t\""))).records())
        .containsExactly("ana|t|x:c");
  }

  @Test
  void deliciousNamesItsUserAndPutsSpacesBetweenTags() throws IOException {
    assertThat(
            tags(file(
                    "<posts user='bo'><post href='x:a' tag='a  b&amp;c'/><post href='x:b' tag='system:unfiled'/></posts>"))
                .records())
        .containsExactly("bo|a|x:a", "bo|b&c|x:a");
  }

  @Test
  void aZoteroItemWithNoAddressGoesByItsDoiOrKey() throws IOException {
    assertThat(
            tags(file(
                    "z", "Key,Author,DOI,Url,Manual Tags\nK1,Ana,10.1/x,,\"a, b; c\"\nK2,Bo,,,c\n"))
                .records())
        .containsExactly("z|a, b|10.1/x", "z|c|10.1/x", "z|c|K2");
  }
}
