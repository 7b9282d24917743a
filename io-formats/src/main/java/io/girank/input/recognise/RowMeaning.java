package io.girank.input.recognise;

import io.girank.input.decode.table.ListCell;
import java.util.List;
import java.util.Set;

/**
 * What a table's rows mean, beyond which columns they use.
 *
 * @param bothWays whether each link also stands for its reverse
 * @param directionColumn the column that says so for each link, or {@link #NO_COLUMN}
 * @param relationColumn the column of predicates, or {@link #NO_COLUMN}
 * @param sourcePrefix goes before each source, where the two ends are numbered apart
 * @param list how the cell of the target or the tag holds several
 */
public record RowMeaning(
    boolean bothWays,
    int directionColumn,
    int relationColumn,
    String sourcePrefix,
    String targetPrefix,
    ListForm list,
    Set<Trait> traits) {
  public static final int NO_COLUMN = -1;
  public static final RowMeaning PLAIN = ofList(ListForm.NONE);

  /** Further things that hold for all rows. */
  public enum Trait {
    /** The weight is an entry of a dictionary in braces, which ends the row. */
    WEIGHT_IN_BRACES,
    /** Each source is followed in its cell by a mark and a number, or by a colon. */
    SOURCE_HAS_SUFFIX,
    /** Cells beyond the table's width are passed over, whatever they hold. */
    ANY_WIDTH,
    /** Each cell from the tag's column on is a tag. */
    TAGS_TO_END,
    /** Ends such as {@code 12.0} are whole numbers. */
    WHOLE_FRACTIONS,
    /** One cell holds both ends, as in Cytoscape's {@code a (binds) b}. */
    ENDS_IN_ONE_CELL,
    /** A row with no tab is cut at its spaces. */
    SPACES_FOR_TABS,
    /** A matrix's first row names its columns. */
    COLUMN_NAMES,
    /** A matrix's rows start with their names. */
    ROW_NAMES,
    /** The names of the columns start above those of the rows, one cell too far left. */
    NO_CORNER,
    /** Each column stands for the row in the same place, whatever it is called. */
    COLUMNS_AS_ROWS,
    COLUMN_LINKS_TO_ROW
  }

  /** {@code separator} is empty where a cell is no list. */
  public record ListForm(String separator, boolean bracketed) {
    public static final ListForm NONE = new ListForm("", false);

    public boolean isList() {
      return !separator.isEmpty();
    }

    public List<String> items(String cell) {
      return ListCell.items(cell, separator, bracketed);
    }
  }

  static RowMeaning ofList(ListForm list, Trait... traits) {
    return new RowMeaning(false, NO_COLUMN, NO_COLUMN, "", "", list, Set.of(traits));
  }

  static RowMeaning ofLinks(boolean bothWays, Set<Trait> traits) {
    return new RowMeaning(bothWays, NO_COLUMN, NO_COLUMN, "", "", ListForm.NONE, traits);
  }

  /** A source without what {@link Trait#SOURCE_HAS_SUFFIX} puts after it. */
  public static String withoutSuffix(String source) {
    return source.replaceFirst("(?<=.)(:|[,;|][\\d.]+([eE]-?\\d+)?)$", "");
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
