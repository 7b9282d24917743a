package io.girank.path.query;

import com.google.common.collect.Iterables;
import io.girank.engine.BadInputException;
import io.girank.engine.name.NamePattern;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import io.girank.path.grammar.RdfPathLexer;
import io.girank.path.grammar.RdfPathParser;
import io.girank.path.grammar.RdfPathParser.CallContext;
import io.girank.path.grammar.RdfPathParser.FilterContext;
import io.girank.path.grammar.RdfPathParser.NameContext;
import io.girank.path.grammar.RdfPathParser.PredicateContext;
import io.girank.path.grammar.RdfPathParser.PredicatesContext;
import io.girank.path.grammar.RdfPathParser.QueryContext;
import io.girank.path.grammar.RdfPathParser.RepetitionContext;
import io.girank.path.grammar.RdfPathParser.StepContext;
import io.girank.path.query.Ending.Aggregate;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of one query into the model, and checks what the grammar leaves open. */
final class QueryBuilder {
  private final String text;
  private final SyntaxErrors errors;
  private final List<PropertyTest> properties = new ArrayList<>();
  private final NodeNaming naming;
  private final List<String> nodeNames = new ArrayList<>();
  private int hopsSoFar;

  QueryBuilder(String text, NodeNaming naming) {
    this.naming = naming;
    this.text = text;
    this.errors = new SyntaxErrors(text);
  }

  PathQuery build() {
    if (text.codePointCount(0, text.length()) > PathQuery.MAX_CHARACTERS) {
      throw new BadInputException(
          "The query is longer than "
              + PathQuery.MAX_CHARACTERS
              + " characters; shorten it with local names and repetitions.");
    }
    RdfPathParser parser =
        new RdfPathParser(new CommonTokenStream(new RdfPathLexer(CharStreams.fromString(text))));
    parser.setErrorHandler(errors);
    QueryContext query = parser.query();
    NamePattern start = node(query.name());
    List<Step> steps = query.step().stream().map(this::step).toList();
    Ending ending = ending(query.call());
    return new PathQuery(start, steps, List.copyOf(properties), ending, List.copyOf(nodeNames));
  }

  private Step step(StepContext step) {
    List<ValueTest> tests = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    for (FilterContext filter : step.filter()) {
      if (filter.predicates() == null) {
        tests.add(test(filter.call()));
      } else {
        indexes.add(properties.size());
        properties.add(new PropertyTest(choice(filter.predicates()), test(filter.call())));
      }
    }
    Repeats repeats = repeats(step.repetition());
    hopsSoFar += repeats.most() == Step.UNBOUNDED ? 1 : repeats.most();
    if (hopsSoFar > PathQuery.MAX_HOPS) {
      throw errors.at(step.start, "the steps add up to more than " + PathQuery.MAX_HOPS + " hops");
    }
    Interval place = Interval.of(step.start.getStartIndex(), step.stop.getStopIndex());
    return new Step(
        step.start.getInputStream().getText(place).replaceAll("\\s+", " "),
        choice(step.predicates()),
        repeats.least(),
        repeats.most(),
        repeats.reach(),
        List.copyOf(tests),
        List.copyOf(indexes));
  }

  private record Repeats(int least, int most, Step.Reach reach) {}

  private Repeats repeats(@Nullable RepetitionContext repetition) {
    if (repetition == null) {
      return new Repeats(1, 1, Step.Reach.EVERY_PATH);
    }
    if (repetition.PLUS() != null) {
      TerminalNode plus = repetition.PLUS();
      return new Repeats(
          1, plus.getText().equals("+") ? Step.UNBOUNDED : hops(plus), Step.Reach.ALL_NODES);
    }
    TerminalNode number = repetition.WHOLE();
    if (repetition.ANY() != null) {
      return new Repeats(1, number == null ? Step.UNBOUNDED : hops(number), Step.Reach.OTHER_NODES);
    }
    int least = hops(number);
    int most = repetition.upTo() == null ? least : hops(repetition.upTo().WHOLE());
    if (most < least) {
      throw errors.at(
          number.getSymbol(),
          "expected the smaller number first, as in (" + most + ".." + least + ")");
    }
    return new Repeats(least, most, Step.Reach.EVERY_PATH);
  }

  private Choice choice(PredicatesContext choice) {
    List<NamePattern> forward = new ArrayList<>();
    List<NamePattern> backward = new ArrayList<>();
    for (PredicateContext predicate : choice.predicate()) {
      (predicate.BACK() == null ? forward : backward).add(pattern(predicate.name()));
    }
    return new Choice(List.copyOf(forward), List.copyOf(backward));
  }

  private ValueTest test(CallContext call) {
    String function = call.NAME().getText();
    return switch (function) {
      case "equals" -> equalTo(argument(call));
      case "prefix" -> new ValueTest.Wording(Span.of(unquoted(argument(call))), true, false);
      case "suffix" -> new ValueTest.Wording(Span.of(unquoted(argument(call))), false, true);
      case "min", "max" -> ValueTest.Bound.of(number(argument(call)), function.equals("min"));
      default -> throw errors.at(call.start, "expected equals, prefix, suffix, min or max");
    };
  }

  private ValueTest equalTo(NameContext value) {
    return value.QUOTED() != null || pattern(value).isBare()
        ? new ValueTest.Wording(Span.of(unquoted(value)), true, true)
        : new ValueTest.Named(node(value));
  }

  /** Takes {@code nodes} or {@code distance}, then {@code limit} or an aggregate; each optional. */
  private Ending ending(List<CallContext> functions) {
    Deque<CallContext> calls = new ArrayDeque<>(functions);
    boolean nodes = comesNext(calls, "nodes");
    NamePattern target = null;
    if (nodes) {
      noArgument(calls.pop());
    } else if (comesNext(calls, "distance")) {
      target = node(argument(calls.pop()));
    }
    int limit = Ending.NO_LIMIT;
    Aggregate aggregate = null;
    if (comesNext(calls, "limit")) {
      limit = whole(argument(calls.pop()).start, PathQuery.MAX_LIMIT);
    } else if (!calls.isEmpty()) {
      if (target != null) {
        throw errors.at(calls.pop().start, "expected limit, since nothing else follows distance");
      }
      aggregate = aggregate(calls.pop(), nodes ? "" : "distance, nodes, ");
    }
    if (!calls.isEmpty()) {
      throw errors.at(
          calls.pop().start, "expected the end, since nothing follows limit or a number");
    }
    return new Ending(nodes, aggregate, target, limit);
  }

  private static boolean comesNext(Deque<CallContext> calls, String function) {
    return !calls.isEmpty() && calls.getFirst().NAME().getText().equals(function);
  }

  private Aggregate aggregate(CallContext call, String others) {
    for (Aggregate aggregate : Aggregate.values()) {
      if (Option.spelling(aggregate).equals(call.NAME().getText())) {
        noArgument(call);
        return aggregate;
      }
    }
    throw errors.at(call.start, "expected " + others + "limit, count, sum, avg, min or max");
  }

  private NameContext argument(CallContext call) {
    if (call.name() == null) {
      throw errors.at(call.stop, "expected a value for " + call.NAME().getText());
    }
    return call.name();
  }

  private void noArgument(CallContext call) {
    if (call.name() != null) {
      throw errors.at(call.name().start, "expected ')'");
    }
  }

  private int hops(TerminalNode number) {
    return whole(number.getSymbol(), PathQuery.MAX_HOPS);
  }

  private int whole(Token token, int most) {
    return Values.whole(token.getText())
        .filter(n -> n >= 1 && n <= most)
        .orElseThrow(() -> errors.at(token, "expected a whole number from 1 to " + most))
        .intValue();
  }

  private BigDecimal number(NameContext value) {
    BigDecimal number = TermValues.number(unquoted(value));
    if (number == null) {
      throw errors.at(value.start, "expected a number");
    }
    return number;
  }

  /** A name that also matches the node that it is an alias of. */
  private NamePattern node(@Nullable NameContext name) {
    if (name == null) {
      return NamePattern.ANY;
    }
    nodeNames.add(unquoted(name));
    List<String> aliases = naming.aliasesOf(unquoted(name));
    if (aliases.size() > 1) {
      String examples = "<" + String.join("> or <", Iterables.limit(aliases, 5)) + ">";
      throw new BadInputException(
          "'" + unquoted(name) + "' is ambiguous; give the full name, such as " + examples + ".");
    }
    return aliases.isEmpty() ? pattern(name) : pattern(name).or(naming.pattern(aliases.get(0)));
  }

  /** The grammar has a name or {@code *} wherever this is called. */
  private NamePattern pattern(@Nullable NameContext name) {
    if (name == null) {
      return NamePattern.ANY;
    }
    String plain = unquoted(name);
    if (plain.isEmpty()) {
      throw errors.at(name.start, "expected a name between the quotes");
    }
    return name.IRI() == null ? NamePattern.name(plain, naming.prefixes()) : NamePattern.iri(plain);
  }

  private static String unquoted(NameContext name) {
    String written = name.getText();
    return name.IRI() == null && name.QUOTED() == null
        ? written
        : TermValues.unescape(written.substring(1, written.length() - 1));
  }
}
