package io.girank.search.build;

import com.google.common.base.Utf8;
import io.girank.engine.BadInputException;
import io.girank.input.decode.Encoding;
import io.girank.input.parse.warc.PageCharsets;
import io.girank.search.store.NodeIds;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A folder of saved HTML or text files. Each is named by its node's percent-encoded name, with or
 * without an ending {@code .html}, {@code .htm} or {@code .txt}.
 *
 * @param isNode tells which reading of a file's name is meant, where there are several
 */
public record SavedPages(Predicate<String> isNode, Consumer<String> warnings) {
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(?:html?|txt)$");
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*<(?:!doctype|!--|\\?xml|[a-z][a-z0-9]*[\\s>])");
  private static final int LARGEST = 64 << 20;

  /** What a reader sees of a page. The title is empty if it has none. */
  public record Page(String title, String text) {}

  public static void requireFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder
              + " is not a folder; --pages takes a folder of saved HTML or text files, or WARC files.");
    }
  }

  /** Hands over each page's node name and content, in the order of the file names. */
  public void read(Path folder, BiConsumer<String, Page> pages) throws IOException {
    requireFolder(folder);
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          all.filter(Files::isRegularFile)
              .filter(file -> !("/" + folder.relativize(file)).contains("/."))
              .sorted()
              .toList();
    }
    List<Path> skipped = new ArrayList<>();
    for (Path file : files) {
      String name = name(file.getFileName().toString());
      page(file).ifPresentOrElse(page -> pages.accept(name, page), () -> skipped.add(file));
    }
    if (skipped.size() == files.size()) {
      throw new BadInputException(
          folder + " holds no HTML or text file; name the folder with the saved pages.");
    } else if (!skipped.isEmpty()) {
      warnings.accept(
          "Skipped files that are binary or over 64 MB: %s, such as %s."
              .formatted(skipped.size(), skipped.get(0)));
    }
  }

  /** A name may itself end in .html, and some data sets have names that are already encoded. */
  private String name(String file) {
    String stem = ENDING.matcher(file).replaceFirst("");
    return Stream.of(NodeIds.decode(file), NodeIds.decode(stem), file, stem)
        .filter(isNode)
        .findFirst()
        .orElse(NodeIds.decode(stem));
  }

  private Optional<Page> page(Path file) throws IOException {
    if (Files.size(file) > LARGEST) {
      return Optional.empty();
    }
    byte[] bytes = Files.readAllBytes(file);
    Optional<Charset> marked = Encoding.marked(bytes);
    boolean unicode = marked.isPresent() || Utf8.isWellFormed(bytes);
    Charset charset = marked.orElse(Charset.forName(unicode ? "UTF-8" : "windows-1252"));
    String text = new String(bytes, charset).replaceFirst("^\\uFEFF", "");
    if (text.indexOf('\0') >= 0) {
      return Optional.empty();
    }
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    boolean html =
        name.matches("(?s).*\\.html?")
            || (!name.endsWith(".txt") && MARKUP.matcher(text).lookingAt());
    Optional<Charset> declared =
        !unicode && html ? PageCharsets.inside(text, Jsoup.parse(text), false) : Optional.empty();
    if (declared.isPresent()) {
      text = new String(bytes, declared.get());
    } else if (!unicode) {
      warnings.accept(file + " is not UTF-8, so it is read as Windows-1252.");
    }
    return Optional.of(html ? visible(Jsoup.parse(text)) : new Page("", text));
  }

  /** Menus repeat on every page of a site, and would make each page match their words. */
  public static Page visible(Document page) {
    page.select("nav, noscript, template, [hidden]").remove();
    return new Page(page.title(), page.body().text());
  }
}
