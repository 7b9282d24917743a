package io.girank.input.read;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.saved.RecordReader;
import io.girank.engine.saved.Records;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.select.GraphFilter;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Hands a saved graph's records to the sinks that parsers feed, so that the same filters apply. */
final class SavedRecordReader {
  private final Span first = new Span();
  private final Span second = new Span();
  private final Span third = new Span();
  private long lines;
  private long literalsLeftOut;

  void links(Records run, GraphFilter sink, boolean literals) {
    NameList names = run.names();
    for (int node : run.nodes()) {
      sink.node(names.get(node, first));
    }
    int[] rows = run.rows();
    lines += rows.length / 2;
    for (int link = 0; 2 * link < rows.length; link++) {
      if (run.isLiteral(link) && !literals) {
        literalsLeftOut++;
      } else if (sink.wants(run.predicate(link, second))) {
        Span source = names.get(rows[2 * link], first);
        Span target = names.get(rows[2 * link + 1], third);
        sink.pass(source, second, target, run.weight(link), run.isLiteral(link));
      }
    }
  }

  void assignments(Records run, AssignmentSink sink) {
    int[] rows = run.rows();
    lines += rows.length / 3;
    for (int at = 0; at < rows.length; at += 3) {
      sink.assignment(
          bare(run, rows[at], first),
          bare(run, rows[at + 1], second),
          bare(run, rows[at + 2], third));
    }
  }

  private static Span bare(Records run, int number, Span view) {
    run.names().get(number, view);
    return view.set(view.bytes(), view.start() + Kind.PREFIX_LENGTH, view.end());
  }

  void count(InputCounts inputCounts) {
    inputCounts.add(InputCounts.LINES, lines);
    inputCounts.add(InputCounts.LITERALS, literalsLeftOut);
  }

  /** The redirects that a graph's load followed. */
  static void redirects(SavedGraph graph, BiConsumer<Span, Span> action) throws IOException {
    Consumer<Records> pairs =
        run -> {
          for (int at = 0; at < run.rows().length; at += 2) {
            Span page = run.names().get(run.rows()[at], new Span());
            action.accept(page, run.names().get(run.rows()[at + 1], new Span()));
          }
        };
    for (String file : graph.files(SavedGraph.REDIRECTS)) {
      try (RecordReader reader = new RecordReader(graph, file)) {
        boolean more = true;
        while (more) {
          more = reader.next(pairs);
        }
      }
    }
  }
}
