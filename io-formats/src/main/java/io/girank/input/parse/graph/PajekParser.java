package io.girank.input.parse.graph;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.graph.Edge.Direction;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;

/** Pajek's networks, and project files that hold one. All relations are read together. */
public final class PajekParser extends PendingGraphParser {
  private enum Section {
    START,
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX,
    /** A partition, vector or the like, which has a {@code *Vertices} line of its own. */
    UNUSED
  }

  private final Lines lines;
  private final LineWords words;
  private final BitSet listed = new BitSet();
  private Section section = Section.START;
  private Direction direction = Direction.DIRECTED;
  private long vertices = LineWords.NO_NUMBER;

  /** The vertices of the first mode in a two-mode network, else 0. */
  private long firstMode;

  private long cells;

  public PajekParser(Lines lines, ReadReport report, LinkOutput output) {
    super(report, output, NodeNameChoice.LABELS);
    this.lines = lines;
    this.words = new LineWords(lines);
    pending.weights().defaultToOne();
  }

  @Override
  boolean step() throws IOException {
    if (!lines.next()) {
      endSection();
      if (vertices == LineWords.NO_NUMBER) {
        throw fault(
            "expected *Vertices and their number in a network; add that, or check --format");
      }
      for (int vertex = listed.nextClearBit(0); vertex < vertices; ) {
        pending.nodes().declare(Integer.toString(vertex + 1), lines.number());
        vertex = listed.nextClearBit(vertex + 1);
      }
      return false;
    }
    if (!words.first() || words.initial() == '%' || words.initial() == '#') {
      return true;
    }
    if (words.initial() == '*') {
      endSection();
      section = heading(words.text().toLowerCase(Locale.ROOT));
    } else if (section == Section.START
        && vertices == LineWords.NO_NUMBER
        && !words.rest().matches("\\d+\\s+[\\d\"].*")) {
      report.notice("has text above *Vertices, which is skipped");
    } else if (section != Section.UNUSED) {
      pending.countRecord();
      if (!lines.valid()) {
        throw fault(Lines.INVALID);
      }
      switch (section) {
        case VERTICES -> vertex();
        case PAIRS -> pair();
        case LISTS -> list();
        case MATRIX -> row();
        default -> throw fault("expected *Vertices and their number; add that, or check --format");
      }
    }
    return true;
  }

  private Section heading(String name) {
    return switch (name) {
      case "*network" -> Section.START;
      case "*description" -> section;
      case "*vertices" -> section == Section.UNUSED ? section : declaration();
      case "*arcs" -> links(Section.PAIRS, Direction.DIRECTED);
      case "*edges" -> links(Section.PAIRS, Direction.UNDIRECTED);
      case "*arcslist" -> links(Section.LISTS, Direction.DIRECTED);
      case "*edgeslist" -> links(Section.LISTS, Direction.UNDIRECTED);
      case "*matrix" ->
          links(Section.MATRIX, firstMode > 0 ? Direction.UNDIRECTED : Direction.DIRECTED);
      case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
        report.notice("has a " + name + " section, which is not used");
        yield Section.UNUSED;
      }
      default ->
          throw fault(
              "the section "
                  + Excerpt.of(words.text())
                  + " is not read; give links below *Arcs or *Edges");
    };
  }

  private Section declaration() {
    if (vertices != LineWords.NO_NUMBER) {
      throw fault("a second network starts here; save the one to rank in a file of its own");
    }
    vertices = words.nextWhole();
    firstMode = Math.max(0, words.nextWhole());
    if (vertices < firstMode || vertices > Integer.MAX_VALUE) {
      throw fault(
          "*Vertices needs their number, up to 2,147,483,647, and that of the first mode if there"
              + " are two; mend the line");
    }
    return Section.VERTICES;
  }

  private Section links(Section kind, Direction way) {
    if (vertices == LineWords.NO_NUMBER) {
      throw fault("links come before *Vertices; put that line first, with their number");
    }
    words.next();
    if (words.initial() == ':') {
      report.notice("has numbered relations, which are all read together");
    }
    pending.expectEdges(kind == Section.PAIRS ? words.text() : "");
    direction = way;
    cells = 0;
    return kind;
  }

  private void vertex() {
    long vertex = words.node(vertices, report);
    if (vertex == LineWords.NO_NUMBER) {
      // Skipping it would go on to read links as labels, or rename a node.
      throw fault("expected a vertex's number and label; mend the line");
    }
    int node = pending.nodes().declare(Long.toString(vertex), lines.number());
    listed.set((int) vertex - 1);
    words.next();
    String label = words.initial() == '"' ? unquoted(words.rest()) : words.text();
    pending.nodes().attribute(node, "label", Entities.decode(label), lines.number());
  }

  /** Some writers escape the quotes inside a label, and some leave them, as a rule in pairs. */
  private static String unquoted(String text) {
    int end = text.length();
    boolean inner = false;
    for (int at = 1; at < text.length(); at++) {
      if (text.charAt(at) == '"') {
        end = at;
        if (text.charAt(at - 1) != '\\') {
          if (!inner && (at + 1 == text.length() || text.charAt(at + 1) <= ' ')) {
            break;
          }
          inner = !inner;
        }
      }
    }
    return text.substring(1, end).replace("\\\"", "\"");
  }

  private void pair() throws IOException {
    if (words.whole() == LineWords.NO_NUMBER && words.text().matches("\\d+:")) {
      report.notice("has numbered relations, which are all read together");
      words.next();
    }
    long source = words.node(vertices, report);
    words.next();
    long target = words.node(vertices, report);
    if (source == LineWords.NO_NUMBER || target == LineWords.NO_NUMBER) {
      lines.reject("expected the numbers of two vertices");
      return;
    }
    // In place of a weight there may be drawing parameters such as "c Blue", or times in brackets.
    boolean weighs = words.next() && words.initial() != '[' && !isParameter();
    link(source, target, weighs ? words.text() : "");
  }

  private boolean isParameter() {
    return Character.isLetter(words.initial()) && !words.text().matches("(?i)nan?|none|inf.*");
  }

  private void list() throws IOException {
    LongList ends = new LongArrayList();
    do {
      ends.add(words.node(vertices, report));
    } while (words.next());
    if (ends.contains(LineWords.NO_NUMBER)) {
      lines.reject("expected the numbers of vertices");
      return;
    }
    for (int target = 1; target < ends.size(); target++) {
      link(ends.getLong(0), ends.getLong(target), "");
    }
  }

  /** Cells are counted through, since long rows are wrapped. */
  private void row() throws IOException {
    long columns = vertices - firstMode;
    do {
      double value = words.decimal();
      if (Double.isNaN(value) || cells == matrixCells()) {
        throw misfitMatrix();
      }
      if (value != 0) {
        link(cells / columns + 1, firstMode + cells % columns + 1, words.text());
      }
      cells++;
    } while (words.next());
  }

  private long matrixCells() {
    return (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode);
  }

  private void endSection() {
    if (section == Section.MATRIX && cells < matrixCells()) {
      throw misfitMatrix();
    }
  }

  private BadInputException misfitMatrix() {
    return fault(
        "the matrix is not the "
            + matrixCells()
            + " numbers that *Vertices calls for; mend it, and check that the file is whole");
  }

  private void link(long source, long target, String weight) throws IOException {
    pending.edge(
        Long.toString(source),
        Long.toString(target),
        direction,
        pending.weights().offer(Edge.Weight.NONE, WeightChoice.WEIGHT, weight),
        lines.number());
  }

  private BadInputException fault(String reason) {
    return report.fatal(lines.number(), reason);
  }
}
