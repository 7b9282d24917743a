package io.girank.input.plan;

import com.google.common.collect.Iterables;
import io.girank.engine.BadInputException;
import io.girank.input.Format;
import io.girank.input.recognise.FileGuess;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Checks that the files of one input belong together. */
final class FileRoles {
  private static final List<String> WIKI_NEEDS = List.of("page", "pagelinks", "redirect");

  static final String NO_WIKI_TABLE =
      " is none of the wiki's tables of pages and links, and is not read.";

  private FileRoles() {}

  static boolean isWiki(InputFile file) {
    return file.schema().format() == Format.MEDIAWIKI;
  }

  /**
   * A folder or glob that holds a table of nodes beside its links would have it ranked as links.
   * Files that the user has {@code listed} one by one may differ in shape.
   */
  static void refuseMixed(List<InputFile> files, boolean listed) {
    if (!listed && files.stream().anyMatch(FileRoles::isWarc)) {
      for (InputFile file : files) {
        if (!isWarc(file)) {
          throw new BadInputException(
              file.stored().name()
                  + " lies among WARC files, and is none; name only those, as in 'FOLDER/*.warc.gz'.");
        }
      }
    }
    Map<String, InputFile> byRole = new LinkedHashMap<>();
    files.forEach(file -> byRole.putIfAbsent(file.guess().role(), file));
    InputFile certain = byRole.remove(FileGuess.NODE_TABLE);
    InputFile likely = byRole.remove(FileGuess.MAYBE_NODE_TABLE);
    InputFile nodes = certain != null || listed || byRole.isEmpty() ? certain : likely;
    if (nodes != null) {
      InputFile links = Iterables.getFirst(byRole.values(), certain == null ? null : likely);
      throw new BadInputException(
          "%s looks like a table of nodes; give only the file of links%s, and the nodes as --labels. --format edges reads every file as links."
              .formatted(
                  nodes.stored().name(), links == null ? "" : ", as in " + links.stored().name()));
    }
    byRole.remove("");
    if (byRole.size() > 1 && !listed) {
      StringJoiner shapes = new StringJoiner(", ");
      byRole.forEach((role, file) -> shapes.add(file.stored().name() + " has " + role));
      throw new BadInputException(
          "The input mixes tables of different shapes (%s); name the files of links, or read all as links with --format edges."
              .formatted(shapes));
    }
  }

  static boolean isWarc(InputFile file) {
    return file.schema().format() == Format.WARC;
  }

  /** Of a wiki's files, those that its links are made from. */
  static List<InputFile> wikiTables(List<InputFile> files, Consumer<String> notices) {
    Map<String, InputFile> tables = new TreeMap<>();
    for (InputFile file : files) {
      List<String> table = isWiki(file) ? file.schema().table().header() : List.of();
      InputFile earlier = table.isEmpty() ? null : tables.put(table.get(0), file);
      if (table.isEmpty()) {
        notices.accept(file.stored().name() + NO_WIKI_TABLE);
      } else if (earlier != null) {
        throw new BadInputException(
            "%s and %s both hold the table %s; give the dumps of one wiki and day."
                .formatted(earlier.stored().name(), file.stored().name(), table.get(0)));
      }
    }
    List<String> missing = WIKI_NEEDS.stream().filter(table -> !tables.containsKey(table)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "The input lacks the wiki's SQL dump of "
              + String.join(" and ", missing)
              + "; give a folder with those of page, pagelinks, redirect and, from 2024 on, linktarget.");
    }
    return List.copyOf(tables.values());
  }
}
