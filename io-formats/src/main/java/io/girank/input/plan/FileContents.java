package io.girank.input.plan;

import com.google.common.collect.Lists;
import io.girank.engine.BadInputException;
import io.girank.input.recognise.FileGuess;
import io.girank.input.recognise.Hints;
import io.girank.input.recognise.Purpose;
import io.girank.input.unpack.Archives;
import io.girank.input.unpack.Compression;
import io.girank.input.unpack.Content;
import io.girank.input.unpack.ParquetTable;
import io.girank.input.unpack.StoredFile;
import io.girank.input.unpack.TextRange;
import io.girank.input.unpack.Workbooks;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;

/** Looks into one file for the texts that an input means: itself, or some members or sheets. */
record FileContents(
    FileStatus status, Purpose purpose, Hints hints, Configuration conf, Consumer<String> notices) {
  /** A folder of a partitioned table, whose value is in none of its files. */
  private static final Pattern PARTITION = Pattern.compile("[/!](\\w+)=[^/]*/[^/]*$");

  /** The texts that hold data, given what follows the {@code !} of the input. */
  List<InputFile> picked(String member) throws IOException {
    return contents(StoredFile.of(status, conf), member, notices);
  }

  private List<InputFile> contents(StoredFile stored, String member, Consumer<String> told)
      throws IOException {
    if (stored.content().archive()) {
      return members(stored, member);
    }
    StoredFile viewed = purpose == Purpose.LINES ? stored.with(stored.view().asLines()) : stored;
    if (stored.content() == Content.WORKBOOK) {
      MemberChoice choice = new MemberChoice(stored.name(), "sheet", member);
      for (String sheet : Workbooks.sheets(stored, conf)) {
        choice.offer(
            sheet,
            unused -> look(viewed.with(viewed.view().ofSheet(sheet)), hints.forOwnCsv(false)));
      }
      return choice.chosen(told);
    }
    if (!member.isEmpty()) {
      throw new BadInputException(
          stored.name() + " is no archive or workbook; leave out !" + member + ".");
    }
    return stored.content() == Content.PARQUET
        ? parquet(viewed, told)
        : look(stored, stored.holdsQuery() ? hints.forSqlRows() : hints);
  }

  private List<InputFile> members(StoredFile archive, String member) throws IOException {
    String[] steps = member.split("(?i)(?<=\\.xls[xm])!", 2);
    String sheet = steps.length > 1 ? steps[1] : "";
    MemberChoice choice = new MemberChoice(archive.name(), "member", steps[0]);
    Archives.forEach(
        archive,
        conf,
        (name, opener) -> choice.offer(name, told -> member(opener.open(), sheet, told)));
    return choice.chosen(notices);
  }

  private List<InputFile> member(Archives.Opened opened, String sheet, Consumer<String> told)
      throws IOException {
    StoredFile file = opened.file();
    if (file.content() != Content.TEXT) {
      return contents(file, sheet, told);
    }
    return FileGuess.of(file.name(), opened.bytes(), purpose, hints).stream()
        .map(guess -> new InputFile(status, file, guess, file.length()))
        .toList();
  }

  private List<InputFile> look(StoredFile stored, Hints given) throws IOException {
    try (TextRange text = stored.open(0, stored.length(), conf)) {
      return FileGuess.of(stored.name(), text, purpose, given).stream()
          .map(guess -> new InputFile(status, stored, guess, firstCut(stored, guess, text)))
          .toList();
    }
  }

  private static long firstCut(StoredFile stored, FileGuess guess, TextRange text) {
    return 1
        + (stored.compression() == Compression.BZIP2 ? text.position() : guess.preambleBytes());
  }

  private List<InputFile> parquet(StoredFile stored, Consumer<String> told) throws IOException {
    Matcher partition = PARTITION.matcher(stored.name());
    if (partition.find()) {
      told.accept(
          "The Parquet files are partitioned by "
              + partition.group(1)
              + ", which is not read as a column; if it is needed, write them without partitions.");
    }
    List<InputFile> found = look(stored, hints.forOwnCsv(true));
    return found.isEmpty() ? found : List.of(spreadLists(found.get(0), told));
  }

  /** A list gets a row for each element only if it is used: else it would multiply the links. */
  private InputFile spreadLists(InputFile file, Consumer<String> told) throws IOException {
    StoredFile stored = file.stored();
    List<ParquetTable.Column> columns = ParquetTable.columns(stored, conf);
    List<Integer> used = file.schema().table().columns();
    List<Integer> lists =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).depth() > 0)
            .filter(column -> used.isEmpty() || used.contains(column))
            .boxed()
            .toList();
    if (lists.isEmpty()) {
      return file;
    }
    String names = String.join(" and ", Lists.transform(lists, list -> columns.get(list).name()));
    if (lists.size() > 1 || columns.get(lists.get(0)).depth() > 1) {
      throw new BadInputException(
          "%s has nested or several lists in %s; write it with a row for each element, or name other --columns."
              .formatted(stored.name(), names));
    }
    told.accept(stored.name() + " has lists in " + names + ", so each element is read as a row.");
    return new InputFile(
        status, stored.with(stored.view().spreading(lists.get(0))), file.guess(), file.firstCut());
  }
}
