package io.girank.engine.master;

import io.girank.engine.BadInputException;
import io.girank.engine.census.Census;
import io.girank.engine.census.Shortlist;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.engine.option.Option;
import io.girank.engine.wire.FieldsWritable;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the nodes that a job's settings name, and words the error for a name that will not do. */
final class NodeChoice implements FieldsWritable {
  private final boolean folksonomy;

  /** The name that no node has, while its near matches are sought; and the flag that gave it. */
  private List<String> unknown = List.of();

  /** Leaves the master's step, so that it can look for near matches. */
  static final class Unknown extends RuntimeException {}

  NodeChoice(boolean folksonomy) {
    this.folksonomy = folksonomy;
  }

  Shortlist.Entry resolve(Census census, String name, Option<?> givenBy) {
    List<Shortlist.Entry> candidates = census.candidates(name);
    if (candidates.isEmpty()) {
      unknown = List.of(name, givenBy.flag());
      throw new Unknown();
    }
    if (candidates.size() > 1) {
      throw new BadInputException(
          givenBy.flag()
              + " '"
              + shown(name)
              + "' is ambiguous; give the full name, such as "
              + listed(candidates)
              + ".");
    }
    return candidates.get(0);
  }

  /** The name for which {@link #resolve} has thrown {@link Unknown}. */
  String unknownName() {
    return unknown.get(0);
  }

  BadInputException refusal(Census nearMatches, boolean inLargestComponent) {
    List<Shortlist.Entry> near = nearMatches.candidates(unknownName());
    return new BadInputException(
        unknown.get(1)
            + " '"
            + shown(unknownName())
            + "' names no node of the "
            + (inLargestComponent ? "largest component; " : "input; ")
            + (near.isEmpty() ? Names.HOW_TO_GIVE : "did you mean " + listed(near) + "?"));
  }

  private String listed(List<Shortlist.Entry> nodes) {
    return nodes.stream()
        .map(node -> "'" + shown(node.name()) + "'")
        .collect(Collectors.joining(" or "));
  }

  private String shown(String name) {
    return folksonomy
        ? Option.spelling(Kind.of(name.charAt(0))) + ":" + name.substring(Kind.PREFIX_LENGTH)
        : name;
  }
}
