package io.girank.input.parse.wiki;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Span;
import io.girank.input.parse.LinkSink;
import io.girank.input.recognise.GuessReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Jazzer's target for the wiki's tables: any bytes, as each of the four, are read or refused. */
public final class SqlDumpFuzzer {
  private static final LinkSink NOWHERE =
      new LinkSink() {
        @Override
        public void link(Span source, Span target, double weight) {
          assertThat(source.length() * target.length()).isPositive();
        }

        @Override
        public void node(Span name) {
          assertThat(name.length()).isPositive();
        }
      };

  private SqlDumpFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String[] rows = (new String(data, ISO_8859_1) + "||||").split("\\|", 5);
    WikiPages pages = new WikiPages();
    try {
      pages.readPages(
          table(
              "page_id page_namespace page_title page_is_redirect",
              "(1,0,'A',0),(2,0,'B',1)" + rows[0]));
      pages.readRedirects(table("rd_from rd_namespace rd_title", "(2,0,'A')" + rows[1]));
      pages.readLinkTargets(table("lt_id lt_namespace lt_title", "(1,0,'B')" + rows[2]));
      WikiLinkParser links =
          new WikiLinkParser(
              table("pl_from pl_target_id", "(1,1)" + rows[3]),
              pages,
              new GuessReport(""),
              NOWHERE);
      assertThat(links.advance()).isFalse();
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageContaining("line");
    }
  }

  private static SqlDump table(String columns, String rows) throws IOException {
    String text =
        "  `"
            + columns.replace(" ", "` int,\n  `")
            + "` int\nINSERT INTO `t` VALUES "
            + rows
            + ";\n";
    return new SqlDump(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), new GuessReport(""));
  }
}
