package io.girank.input.recognise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words that people put above columns. Within a role, the earlier word wins. */
final class HeaderWords {
  static final List<String> SOURCE =
      words(
          "source src from origin start citing follower subject linksource prev sender referrer referer referring linking citedby followedby calledby referencedby linkedfrom caller exporter");
  static final List<String> TARGET =
      words(
          "target dst dest destination tgt trg to end cited followee followed object linktarget curr receiver recipient callee importer");
  static final List<String> WEIGHT = words("weight weights value count strength score w n");
  static final List<String> RELATION =
      words(
          "relation predicate rel relationship relationtype interaction property edgetype type label");
  static final List<String> TIME =
      words("time timestamp date datetime ts t year month day created createdat");
  static final List<String> USER =
      words("user users uid tagger author owner person member account login");
  static final List<String> TAG = words("tag tags keyword keywords hashtag annotation term label");
  static final List<String> RESOURCE =
      words(
          "resource resources item movie artist bookmark url uri iri href link document doc page"
              + " content object book paper article publication photo image track song album video"
              + " post product site title");
  static final List<String> LABEL = words("label title name tagvalue tagname tag text value");
  static final List<String> TEXT =
      words("text abstract description comment summary lead body content label title");
  static final List<String> KEY = words("id name node key iri uri url resource page article title");

  /** Words that suggest a header, but name no role by themselves. */
  private static final Set<String> OTHER =
      Set.copyOf(
          words(
              "id node vertex name friend parent child head tail old new redirect time timestamp"
                  + " date rating type column col field who what where when relation predicate entity gene protein employee manager"
                  + " actor character city country airport station category group domain host package dependency word ego alter"
                  + " winner loser left right first second neighbor neighbour neighbors neighbours targets links outlinks friends children"));

  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?<=.)((node|vertex|page|user|article)?(id|name|title|url|value)|node|vertex|page|user)$");
  private static final Pattern ROW_NUMBER =
      Pattern.compile("|suid|unnamed\\d+(\\d)?|index|level0|row(id|number|num|names?)?|no|nr");
  private static final Pattern TWIN =
      Pattern.compile("(.+?)[ _.-]?([0-2]|(?<=[ _.-])[ABab]|(?<=[a-z])[AB])");
  private static final Pattern TYPE =
      Pattern.compile("(?<=\\w)(\\([^()]*\\)|:(?i:int|long|float|double|string|boolean))$");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Set<String> MISSING =
      Set.of("", "na", "nan", "null", "none", "inf", "infinity");

  private HeaderWords() {}

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** A header cell in lower case, with only its letters and digits. */
  static String plain(String cell) {
    return NOT_ALPHANUMERIC
        .matcher(TYPE.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  static List<String> plain(List<String> header) {
    return header.stream().map(HeaderWords::plain).toList();
  }

  /** All columns with one of a role's words, the likeliest first. */
  static List<Integer> columns(List<String> header, List<String> role) {
    List<String> rest = new ArrayList<>(header);
    List<Integer> found = new ArrayList<>();
    for (int column = column(rest, role); column >= 0; column = column(rest, role)) {
      found.add(column);
      rest.set(column, "");
    }
    return found;
  }

  /**
   * Whether a word of the cell is one of the role's, as in {@code combined_score} or {@code
   * EdgeWeight}.
   */
  static boolean mentions(String cell, List<String> role) {
    return wordsIn(cell).anyMatch(role::contains);
  }

  private static Stream<String> wordsIn(String cell) {
    return Stream.of(cell.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .map(word -> word.toLowerCase(Locale.ROOT));
  }

  /** Two titles may hold a "from" and a "to" as well, but not among the same other words. */
  private static boolean differOnlyInRole(String first, String second) {
    List<String> one = wordsIn(first).toList();
    List<String> other = wordsIn(second).toList();
    Predicate<String> common = word -> !SOURCE.contains(word) && !TARGET.contains(word);
    return (areEnds(first, second) || areEnds(second, first))
        && one.size() == other.size()
        && one.stream().filter(common).toList().equals(other.stream().filter(common).toList());
  }

  /**
   * Whether one cell has a word for a source and the other one for a target, as {@code
   * citing_paper} and {@code cited_paper} have.
   */
  static boolean areEnds(String source, String target) {
    return mentions(source, SOURCE)
        && !mentions(source, TARGET)
        && mentions(target, TARGET)
        && !mentions(target, SOURCE);
  }

  static boolean namesRowNumbers(String cell) {
    return ROW_NUMBER.matcher(plain(cell)).matches();
  }

  /** The first two columns that differ only in a last 1 and 2, or A and B; else none. */
  static List<Integer> twins(List<String> header) {
    Map<String, Integer> stems = new HashMap<>();
    for (int column = 0; column < header.size(); column++) {
      Matcher twin = TWIN.matcher(header.get(column));
      if (twin.matches()
          && !namesRowNumbers(header.get(column))
          && !ColumnProfile.isWhole(header.get(column))) {
        Integer earlier = stems.putIfAbsent(twin.group(1), column);
        if (earlier != null) {
          return List.of(earlier, column);
        }
      }
    }
    return List.of();
  }

  /** The column with a role's word, also as in {@code userId} or {@code from_node}; or -1. */
  static int column(List<String> header, List<String> role, int taken) {
    List<String> cells = plain(header);
    List<String> stems = cells.stream().map(HeaderWords::stem).toList();
    for (String word : role) {
      for (List<String> spellings : List.of(cells, stems)) {
        for (int column = 0; column < spellings.size(); column++) {
          if (column != taken && spellings.get(column).equals(word)) {
            return column;
          }
        }
      }
    }
    return -1;
  }

  static int column(List<String> header, List<String> role) {
    return column(header, role, -1);
  }

  /** Whether a cell is {@code id}, {@code movieId} or {@code tag_id}, but not {@code Madrid}. */
  static boolean isId(String cell) {
    return plain(cell).endsWith("id")
        && (isHeaderWord(cell) || cell.matches(".*([a-z]I[dD]|[ _](?i:id))"));
  }

  private static String stem(String plain) {
    return plain.length() > 40 ? plain : SUFFIX.matcher(plain).replaceFirst("");
  }

  /**
   * Whether a row with no known roles is a header all the same: it stands above columns of numbers
   * or is made of header words, and nothing below resembles it.
   */
  static boolean looksLikeHeader(Sample.Row row, Sample data) {
    if (leavesIndexUnnamed(row, data) || numbersColumns(row, data)) {
      return true;
    }
    int aboveNumbers = 0;
    int wordy = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (Sample.isNumber(cell)) {
        return false;
      }
      aboveNumbers += data.numeric(column) && !MISSING.contains(plain(cell)) ? 1 : 0;
      wordy += isHeaderWord(cell) ? 1 : 0;
    }
    boolean likely =
        aboveNumbers * data.rows().size() >= 3
            || (aboveNumbers > 0 && wordy > 0)
            || differOnlyInRole(row.cell(0), row.cell(1))
            || (wordy >= 2 && wordy * 2 > row.filled() && !data.rows().isEmpty())
            || (data.rows().size() >= 3
                && (!twins(row.cells()).isEmpty() || differsInStyle(row, data)));
    return likely && !resembles(row.cells(), data);
  }

  /** Where columns have no names, pandas numbers them. */
  private static boolean numbersColumns(Sample.Row row, Sample data) {
    return !data.rows().isEmpty()
        && IntStream.range(0, row.cells().size())
            .allMatch(column -> row.cell(column).equals(Integer.toString(column)))
        && IntStream.range(0, row.cells().size())
            .anyMatch(column -> data.column(column).share(ColumnProfile::isWhole) == 0);
  }

  /**
   * Plain words above columns whose cells all have something else: a capital, a digit or a mark.
   */
  private static boolean differsInStyle(Sample.Row row, Sample data) {
    return IntStream.range(0, Math.min(2, row.cells().size()))
        .allMatch(column -> differsInStyle(row.cell(column), data.column(column)));
  }

  private static boolean differsInStyle(String cell, ColumnProfile below) {
    return cell.matches("[\\p{L}_ ]+")
        && (below.shareMatching(".*[\\d/:@.].*") == 1
            || (Character.isLowerCase(cell.charAt(0))
                && below.share(other -> Character.isUpperCase(other.charAt(0))) == 1));
  }

  /** pandas and R write row numbers first, below an empty cell. */
  private static boolean leavesIndexUnnamed(Sample.Row row, Sample data) {
    return (row.cell(0).isEmpty() || row.cell(0).startsWith("Unnamed: "))
        && row.filled() >= row.cells().size() - 1
        && data.numeric(0)
        && data.rows().stream().map(other -> other.cell(0)).distinct().count()
            == data.rows().size();
  }

  private static boolean isHeaderWord(String cell) {
    String word = stem(withoutDigits(plain(cell)));
    return word.length() > 1
        && (OTHER.contains(word)
            || Stream.of(SOURCE, TARGET, WEIGHT, USER, TAG, RESOURCE)
                .anyMatch(r -> r.contains(word)));
  }

  /** Whether other rows hold the same names, digits aside, as {@code user3} after {@code user1}. */
  static boolean resembles(List<String> cells, Sample data) {
    return recur(
        cells,
        data.rows().stream()
            .filter(other -> !other.cells().equals(cells))
            .flatMap(other -> other.cells().stream().limit(2)));
  }

  static boolean recur(List<String> cells, Stream<String> others) {
    Set<String> shapes = new HashSet<>();
    cells.stream().filter(cell -> !cell.isEmpty()).forEach(c -> shapes.add(withoutDigits(c)));
    return others.anyMatch(cell -> !cell.isEmpty() && shapes.contains(withoutDigits(cell)));
  }

  private static String withoutDigits(String text) {
    return DIGITS.matcher(text).replaceAll("");
  }
}
