package io.girank.driver.inspect;

import static io.girank.output.Sentences.format;
import static java.util.Comparator.naturalOrder;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.girank.api.event.Listener;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.input.plan.InputPiece;
import io.girank.input.read.PieceReader;
import io.girank.input.read.PieceReaders;
import io.girank.input.recognise.RowMeaning;
import io.girank.output.Tsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** The first records of a file as a job gets them, and what is commonest in a sample. */
final class FirstRecords {
  private static final int SHOWN = 5;
  private static final int SAMPLE = 20_000;

  private final List<String> rows = new ArrayList<>();
  private final Multiset<String> predicates = HashMultiset.create();
  private final Multiset<String> namespaces = HashMultiset.create();
  private int records;

  private FirstRecords() {}

  /** Lines by their heading. */
  static Map<String, List<String>> read(
      PieceReaders readers, InputPiece file, InputKind kind, Listener listener) throws IOException {
    FirstRecords first = new FirstRecords();
    Map<String, List<String>> lines = new LinkedHashMap<>();
    try (PieceReader reader = first.open(readers, file, kind)) {
      boolean more = true;
      while (more
          && Math.max(first.records, reader.inputCounts().count(InputCounts.LINES) / 50) < SAMPLE) {
        more = reader.advance();
      }
      reader.inputCounts().notices().forEach(listener::notice);
      lines.put("first rows", first.rows);
      lines.put("predicates", commonest(first.predicates));
      lines.put("namespaces", commonest(first.namespaces));
      long broken = reader.inputCounts().count(InputCounts.REJECTED);
      String read = more ? "the first" : "all";
      String sample = format("%s %,d records, and %,d broken lines", read, first.records, broken);
      lines.put("sample", List.of(sample));
    }
    return lines;
  }

  private PieceReader open(PieceReaders readers, InputPiece file, InputKind kind)
      throws IOException {
    if (kind == InputKind.ASSIGNMENTS) {
      return readers.assignments(
          file,
          (user, tag, resource) ->
              add(() -> "user " + user + ", tag " + tag + ", resource " + resource));
    }
    if (file.schema().format().rdf()
        || file.schema().meaning().relationColumn() != RowMeaning.NO_COLUMN) {
      return readers.triples(
          file,
          (subject, predicate, object, literal) -> {
            predicates.add(predicate.toString());
            countNamespace(subject);
            if (!literal) {
              countNamespace(object);
            }
            add(() -> subject + " -[" + predicate + "]-> " + object);
          });
    }
    return readers.links(
        file,
        (source, target, weight) -> {
          countNamespace(source);
          countNamespace(target);
          add(() -> source + " -> " + target + (weight == 1 ? "" : ", weight " + weight));
        });
  }

  private void add(Supplier<String> row) {
    if (records++ < SHOWN) {
      rows.add(StringUtils.abbreviate(Tsv.escape(row.get()), 300));
    }
  }

  /** An IRI's namespace, with what a wiki puts before a colon in its titles. */
  private void countNamespace(Span node) {
    String name = node.toString();
    String local = Names.localPart(name);
    int prefix = local.matches("[^:/]{2,20}:[^_/].*") ? local.indexOf(':') + 1 : 0;
    String namespace = name.substring(0, name.length() - local.length() + prefix);
    if (!namespace.isEmpty()) {
      namespaces.add(namespace);
    }
  }

  private static List<String> commonest(Multiset<String> counts) {
    return counts.elementSet().stream()
        .sorted(
            Comparator.comparingInt((String name) -> -counts.count(name))
                .thenComparing(naturalOrder()))
        .limit(SHOWN)
        .map(
            name ->
                format("%5.1f%% %s", 100.0 * counts.count(name) / counts.size(), Tsv.escape(name)))
        .toList();
  }
}
