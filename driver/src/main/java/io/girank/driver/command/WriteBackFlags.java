package io.girank.driver.command;

import static io.girank.output.Sentences.counted;
import static io.girank.output.Sentences.format;

import io.girank.api.WriteBack;
import io.girank.api.Written;
import io.girank.database.Database;
import io.girank.engine.BadInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags of {@code export} that say where in a database the rows go. */
final class WriteBackFlags {
  @CommandLine.Option(
      names = "--table",
      paramLabel = "T",
      description = "In a database: write a table of its own.")
  private @Nullable String table;

  @CommandLine.Option(
      names = "--update",
      paramLabel = "T.COLUMN",
      description = "In a database: set this column of a table that exists.")
  private @Nullable String column;

  @CommandLine.Option(
      names = "--key",
      paramLabel = "C",
      description = "With --update: the column that holds the names of the nodes.")
  private @Nullable String key;

  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "In a database: write only the nodes of this kind, such as user, tag or resource.")
  private @Nullable String kind;

  /** Nothing if {@code to} is a file. */
  Optional<WriteBack> target(String to, boolean overwrite) {
    if (!Database.isUrl(to)) {
      if (Stream.of(table, column, key, kind).anyMatch(Objects::nonNull)) {
        throw new BadInputException(
            "--table, --update, --key and --kind are for a database; give --to a JDBC URL.");
      }
      return Optional.empty();
    }
    WriteBack target;
    if (table != null && column == null && key == null) {
      target = WriteBack.table(to, table);
    } else if (table == null && column != null && key != null) {
      target = WriteBack.update(to, column, key);
    } else {
      throw new BadInputException(
          "An export to a database takes either --table T, or --update T.COLUMN with --key C.");
    }
    Optional.ofNullable(kind).ifPresent(target::kind);
    return Optional.of(overwrite ? target.overwrite() : target);
  }

  String summary(Written written) {
    return table != null
        ? wrote(written.rows(), "the table " + table)
        : format(
            "Set %s in %s; %s with no row, %s with no score.",
            column,
            counted(written.rows(), "row"),
            counted(written.namesWithoutRow(), "name"),
            counted(written.rowsWithoutScore(), "row"));
  }

  static String wrote(long rows, String place) {
    return "Wrote " + counted(rows, "row") + " to " + place + ".";
  }
}
