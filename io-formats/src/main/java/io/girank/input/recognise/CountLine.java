package io.girank.input.recognise;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A first row that gives the numbers of nodes and links, above rows of numbered nodes. */
final class CountLine {
  private CountLine() {}

  /** The nodes that the first row declares, if it is such a line. */
  static Optional<Numbering> of(Sample data, boolean whole, GuessReport report) {
    if (data.rows().size() < 3
        || data.rows().get(0).length() > 3
        || data.rows().get(0).length() == 0) {
      return Optional.empty();
    }
    List<String> first = data.rows().get(0).cells().subList(0, data.rows().get(0).length());
    if (!first.stream().allMatch(cell -> cell.matches("\\d{1,10}"))) {
      return Optional.empty();
    }
    Sample below = data.below(0);
    Set<String> names = Sets.union(below.column(0).values, below.column(1).values);
    long nodes = Long.parseLong(first.get(0));
    long links = Long.parseLong(first.get(first.size() - 1));
    boolean countsRows = whole && links == below.rows().size();
    if (below.share(row -> row.length() == below.width(2)) < 1) {
      return Optional.empty();
    }
    if (!names.stream().allMatch(name -> name.matches("\\d{1,10}"))) {
      return names.stream().noneMatch(ColumnProfile::isWhole)
              && (countsRows || nodes == names.size())
          ? Optional.of(Numbering.NONE)
          : Optional.empty();
    }
    long most = names.stream().mapToLong(Long::parseLong).max().orElse(0);
    if (first.size() == 1) {
      return Optional.of(
          countsRows || !whole ? Numbering.NONE : declared(nodes, names, most, true));
    }
    boolean square = first.size() == 2 || first.get(0).equals(first.get(1));
    boolean otherWidth = first.size() != below.width(2);
    boolean fitsNodes = nodes >= most || nodes == names.size();
    if (!square || !fitsNodes || !(whole ? countsRows : otherWidth || links > nodes)) {
      return Optional.empty();
    }
    if (!otherWidth && names.containsAll(first)) {
      throw report.refusal(
          "starts with '%s', which may be the numbers of its nodes and links; skip it with --header yes, or read it as a link with --header no"
              .formatted(String.join(" ", first)));
    }
    return Optional.of(declared(nodes, names, most, whole));
  }

  /** Nodes with no link exist too, where it is clear how the nodes are numbered. */
  private static Numbering declared(long nodes, Set<String> names, long most, boolean whole) {
    boolean fromZero = names.contains("0");
    return nodes <= Integer.MAX_VALUE
            && (fromZero ? most < nodes : most == nodes || (whole && most < nodes))
        ? new Numbering(fromZero ? 0 : 1, nodes, 0)
        : Numbering.NONE;
  }
}
