package io.girank.search.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedPagesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Map<String, String> read(String... nodes) throws IOException {
    Map<String, String> texts = new HashMap<>();
    new SavedPages(List.of(nodes)::contains, warnings::add)
        .read(
            folder,
            (name, page) ->
                texts.put(
                    name,
                    page.title().isEmpty() ? page.text() : page.title() + ": " + page.text()));
    return texts;
  }

  @Test
  void aFileNameIsDecodedAndKeepsItsEndingOnlyIfTheNodeHasIt() throws IOException {
    for (String file :
        List.of(
            "http%3A%2F%2Fx.org%2Fa.html",
            "C++.txt", "%C3%85land.html", "Caf%C3%A9", "100%", ".DS_Store")) {
      Files.writeString(folder.resolve(file), "text");
    }
    assertThat(read("http://x.org/a.html", "%C3%85land"))
        .containsOnlyKeys("http://x.org/a.html", "C++", "%C3%85land", "Café", "100%");
  }

  @Test
  void onlyWhatAReaderSeesIsText() throws IOException {
    Files.writeString(
        folder.resolve("page"),
        "<!doctype html><title>Elm</title><style>p{}</style><nav>Home</nav><p>Tall &amp; old<script>x()</script>");
    Files.writeString(folder.resolve("plain.txt"), "<b> stays");
    Files.write(folder.resolve("photo.png"), new byte[] {(byte) 0x89, 'P', 0, 0});
    assertThat(read()).isEqualTo(Map.of("page", "Elm: Tall & old", "plain", "<b> stays"));
    assertThat(warnings).singleElement().asString().contains("photo.png");
  }

  @Test
  void encodingsFollowTheMarkOrTheDeclarationAndAGuessIsReported() throws IOException {
    Files.writeString(folder.resolve("marked.txt"), "Café", UTF_16);
    Files.writeString(
        folder.resolve("declared.html"),
        "<meta charset=x-cp1251><p>Москва",
        Charset.forName("windows-1251"));
    Files.writeString(folder.resolve("guessed.html"), "<p>Café", ISO_8859_1);
    assertThat(read()).isEqualTo(Map.of("marked", "Café", "declared", "Москва", "guessed", "Café"));
    assertThat(warnings).singleElement().asString().contains("guessed.html", "Windows-1252");
  }

  @Test
  void aFolderWithNoPagesIsRefused() {
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no HTML or text file");
  }
}
