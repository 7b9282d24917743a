package io.girank.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random query over {@link OracleTest}'s vocabulary, written twice: as RDFPath steps and as the
 * body of a SPARQL query. Node i of a path is {@code ?ni}, and the label before it {@code ?li}.
 */
final class RandomQuery {
  /** A hop of the SPARQL pattern. A search or a range is one hop there, with no label. */
  record Hop(Form form, List<String> predicates, int least, int most) {}

  enum Form {
    LINK,
    SEARCH,
    RANGE
  }

  private static final List<String> PREDICATES =
      List.of("p", "p", "p", "q", "q", "^p", "^q", "*", "^*", "age", "^age");

  final StringBuilder path = new StringBuilder();
  final StringBuilder sparql = new StringBuilder();
  final List<Hop> hops = new ArrayList<>();
  private final Random random;

  RandomQuery(Random random, boolean searches, Cycles cycles, boolean endInNumbers) {
    this.random = random;
    String start = random.nextInt(3) == 0 ? "*" : "n" + random.nextInt(OracleTest.NODES);
    path.append(start).append(" :: ");
    if (!start.equals("*")) {
      sparql.append("VALUES ?n0 { :").append(start).append(" } ");
    }
    int steps = 1 + random.nextInt(3);
    int searchAt = searches ? random.nextInt(steps) : -1;
    for (int step = 0; step < steps && (hops.size() < 3 || step <= searchAt); step++) {
      path.append(step == 0 ? "" : " > ");
      step(step == searchAt || (searches && random.nextInt(4) == 0));
    }
    if (endInNumbers) {
      path.append(" > age");
      hop(List.of("age"));
    }
    forbid(cycles);
  }

  private void step(boolean search) {
    List<String> predicates =
        Stream.generate(() -> PREDICATES.get(random.nextInt(PREDICATES.size())))
            .limit(random.nextInt(3) == 0 ? 2 : 1)
            .toList();
    String repetition;
    if (search && random.nextInt(4) == 0) {
      int least = 1 + random.nextInt(2);
      int most = least + random.nextInt(4 - least);
      repetition = " (" + least + ".." + most + ")";
      reach(new Hop(Form.RANGE, predicates, least, most), true);
    } else if (search) {
      int bound = random.nextInt(4);
      boolean plus = random.nextInt(3) == 0;
      repetition = (plus ? " (+" : " (*") + (bound == 0 ? "" : bound) + ")";
      reach(new Hop(Form.SEARCH, predicates, 1, bound), plus);
    } else {
      int times = hops.size() < 2 && random.nextInt(3) == 0 ? 2 : 1;
      repetition = times == 1 ? "" : " (2)";
      IntStream.range(0, times).forEach(i -> hop(predicates));
    }
    path.append(
        predicates.size() == 1 ? predicates.get(0) : "(" + String.join(" | ", predicates) + ")");
    path.append(filter()).append(repetition).append(filter());
  }

  private void hop(List<String> predicates) {
    int i = hops.size();
    hops.add(new Hop(Form.LINK, predicates, 1, 1));
    StringJoiner union = new StringJoiner(" UNION ");
    for (String sign : List.of("", "^")) {
      String test =
          predicates.stream()
              .filter(p -> p.startsWith("^") == sign.equals("^"))
              .map(p -> p.endsWith("*") ? "true" : "?p" + (i + 1) + " = :" + p.replace("^", ""))
              .collect(Collectors.joining(" || "));
      if (!test.isEmpty()) {
        int subject = sign.isEmpty() ? i : i + 1;
        union.add(
            "{ ?n%s ?p%2$s ?n%3$s FILTER(%4$s) BIND(CONCAT('%5$s', STR(?p%2$s)) AS ?l%2$s) }"
                .formatted(subject, i + 1, 2 * i + 1 - subject, test, sign));
      }
    }
    sparql.append("{ ").append(union).append(" } ");
  }

  private void reach(Hop hop, boolean mayReturn) {
    int i = hops.size();
    hops.add(hop);
    String one =
        hop.predicates().stream()
            .map(p -> p.endsWith("*") ? p.replace("*", "(!:none)") : p.replaceFirst("^\\^?", "$0:"))
            .collect(Collectors.joining("|", "(", ")"));
    String many =
        hop.most() == 0
            ? one + "+"
            : IntStream.rangeClosed(hop.least(), hop.most())
                .mapToObj(n -> String.join("/", Collections.nCopies(n, one)))
                .collect(Collectors.joining("|"));
    sparql.append(
        "{ SELECT DISTINCT ?n%1$s ?n%2$s { ?n%1$s %3$s ?n%2$s FILTER(%4$s || !sameTerm(?n%1$s, ?n%2$s)) } } "
            .formatted(i, i + 1, many, mayReturn));
  }

  private String filter() {
    String node = "?n" + hops.size();
    String text = "REPLACE(STR(" + node + "), '^" + Graphs.BASE + "', '')";
    int k = random.nextInt(OracleTest.NODES);
    String[][] filters = {
      {"min(" + k + ")", node + " >= " + k},
      {"max(" + k + ".5)", node + " <= " + k + ".5"},
      {"equals('n" + k + "')", text + " = 'n" + k + "'"},
      {"prefix('n')", "STRSTARTS(" + text + ", 'n')"},
      {"suffix('" + k + "')", "STRENDS(" + text + ", '" + k + "')"},
      {"age = min(3)", "EXISTS { " + node + " :age ?v FILTER(?v >= 3) }"},
      {"age = max(" + k + ")", "EXISTS { " + node + " :age ?v FILTER(?v <= " + k + ") }"},
      {"^p = equals(n" + k + ")", "EXISTS { :n" + k + " :p " + node + " }"},
      {"q = prefix('n')", "EXISTS { " + node + " :q ?v }"},
    };
    if (random.nextInt(6) > 0) {
      return "";
    }
    String[] filter = filters[random.nextInt(filters.length)];
    sparql.append("FILTER(").append(filter[1]).append(") ");
    return " [" + filter[0] + "]";
  }

  private void forbid(Cycles cycles) {
    for (int to = 1; to <= hops.size() && cycles != Cycles.ALLOW; to++) {
      for (int from = 0; from < to; from++) {
        sparql.append("FILTER(!sameTerm(?n%s, ?n%s)".formatted(from, to));
        for (int p = from + 1; p < to && cycles == Cycles.MIXED; p++) {
          sparql.append(" || ?p%s != ?p%s".formatted(p, to));
        }
        sparql.append(") ");
      }
    }
  }
}
