package io.girank.driver.index;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.saved.Records;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.parse.LinkSink;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.plan.SavedFlags;
import io.girank.input.read.PieceReaders;
import io.girank.input.read.SavedPiece;
import io.girank.pagerank.PageRank;
import io.girank.search.build.IndexBuilder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** Gives an index the links of saved graphs, as the PageRank job takes them. */
final class SavedLinks implements LinkSink {
  private final IndexBuilder index;
  private NameList names = new NameList();

  /** For each of the names, one more than its number in the index; or 0. */
  private int[] numbers = {};

  private SavedLinks(IndexBuilder index) {
    this.index = index;
  }

  static void copy(Configuration conf, List<String> graphs, IndexBuilder index) throws IOException {
    InputPlan plan = InputPlan.of(conf, InputKind.LINKS, graphs);
    index.pageRankSettings(PageRank.DAMPING.get(conf), plan.mergesDuplicates());
    PieceReaders readers = new PieceReaders(conf);
    SavedLinks links = new SavedLinks(index);
    for (InputPiece piece : plan.pieces(1)) {
      SavedGraph graph = readers.graphOf(piece);
      (SavedFlags.selectsAll(graph, conf)
              ? new SavedPiece(graph, piece, links::take, inputCounts -> {})
              : readers.links(piece, links))
          .readAndClose();
    }
  }

  private void take(Records run) {
    if (run.names() != names || numbers.length < names.size()) {
      numbers = Arrays.copyOf(run.names() == names ? numbers : new int[0], 2 * run.names().size());
      names = run.names();
    }
    int[] rows = run.rows();
    for (int link = 0; 2 * link < rows.length; link++) {
      if (!run.isLiteral(link)) {
        index.link(number(rows[2 * link]), number(rows[2 * link + 1]), run.weight(link));
      }
    }
  }

  private int number(int name) {
    if (numbers[name] == 0) {
      numbers[name] = index.number(names.get(name, new Span()).toString()) + 1;
    }
    return numbers[name] - 1;
  }

  @Override
  public void link(Span source, Span target, double weight) {
    index.link(index.number(source.toString()), index.number(target.toString()), weight);
  }

  @Override
  public void node(Span name) {}
}
