package io.girank.input.parse.graph;

import io.girank.engine.name.Span;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.parse.graph.Edge.Certainty;
import io.girank.input.parse.graph.Edge.Weight;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the weight among the edges' attributes: the one that the user names, else {@code weight},
 * else the only one that is called {@code value} or has "weight" in its name.
 */
final class WeightChoice {
  static final String WEIGHT = "weight";

  private static final int MAX_NAMES = 12;

  private final LinkOutput output;
  private final LinkRules rules;
  private final Set<String> likely = new TreeSet<>();
  private final Set<String> numeric = new TreeSet<>();
  private final Map<Certainty, Double> defaults = new EnumMap<>(Certainty.class);
  private Certainty best = Certainty.NONE;

  WeightChoice(LinkOutput output) {
    this.output = output;
    this.rules = output.rules();
  }

  /** An edge's weight, given what its attributes so far made it and one more of them. */
  Weight offer(Weight known, String name, String text) {
    Certainty certainty = text.isBlank() ? Certainty.NONE : certainty(name);
    if (certainty == Certainty.NONE) {
      if (rules.weighted() && numeric.size() < MAX_NAMES && !Double.isNaN(number(text))) {
        numeric.add(name);
      }
      return known;
    }
    if (certainty == Certainty.LIKELY && likely.size() < MAX_NAMES) {
      likely.add(name);
    }
    best = certainty.compareTo(best) > 0 ? certainty : best;
    double value = number(text);
    output.sawWeight(value);
    if (certainty == known.certainty()) {
      return value == known.value() ? known : new Weight(certainty, Double.NaN);
    }
    return certainty.compareTo(known.certainty()) > 0 ? new Weight(certainty, value) : known;
  }

  /** The weight of an edge with these attributes. */
  Weight among(Map<String, String> attributes) {
    Weight weight = Weight.NONE;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      weight = offer(weight, attribute.getKey(), attribute.getValue());
    }
    return weight;
  }

  /** The file's value for edges that lack this attribute. */
  void offerDefault(String name, String text) {
    Weight weight = offer(Weight.NONE, name, text);
    if (weight.certainty() != Certainty.NONE) {
      defaults.put(weight.certainty(), weight.value());
    }
  }

  /** For formats in which an edge with no {@code weight} weighs 1. */
  void defaultToOne() {
    if (certainty(WEIGHT) == Certainty.CERTAIN) {
      defaults.put(Certainty.CERTAIN, 1.0);
    }
  }

  /** Once all edges are offered, refuses a file whose weight is not clear. */
  void decide(ReadReport report, long line) {
    if (!rules.weighted() || best == Certainty.CERTAIN) {
      return;
    }
    if (likely.size() == 1) {
      report.notice("has its weights in the attribute " + quoted(likely));
      return;
    }
    String fault =
        likely.isEmpty()
            ? "no edge has "
                + rules.weightName().map(name -> "the attribute '" + name + "'").orElse("a weight")
            : "several attributes could be the weight";
    Set<String> choices = likely.isEmpty() ? numeric : likely;
    String naming =
        "choose from " + quoted(choices) + " with --columns source,target,weight=NAME, or ";
    throw report.fatal(
        line, fault + "; " + (choices.isEmpty() ? "" : naming) + "leave out --weighted");
  }

  /** The value that counts, or NaN if the edge has none. */
  double valueOf(Weight weight) {
    return weight.certainty() == best ? weight.value() : defaults.getOrDefault(best, Double.NaN);
  }

  private Certainty certainty(String name) {
    if (rules.weightName().isPresent()) {
      return rules.weightName().get().equals(name) ? Certainty.CERTAIN : Certainty.NONE;
    }
    String word = name.toLowerCase(Locale.ROOT);
    if (word.equals(WEIGHT)) {
      return Certainty.CERTAIN;
    }
    return word.equals("value") || word.contains(WEIGHT) ? Certainty.LIKELY : Certainty.NONE;
  }

  private static double number(String text) {
    return DecimalMark.POINT.parse(Span.of(text.strip()));
  }

  private static String quoted(Set<String> names) {
    return Excerpt.of("'" + String.join("', '", names) + "'");
  }
}
