package io.girank.api;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A question to an {@link Index}: what belongs with these nodes? */
public final class Relatives {
  final List<String> from;
  @Nullable Kind kind;
  int top = 10;
  OptionalDouble precision = OptionalDouble.empty();

  private Relatives(List<String> from) {
    this.from = from;
  }

  /** Each node is a name or a whole title, or in a folksonomy {@code KIND:NAME}. */
  public static Relatives of(String... nodes) {
    return new Relatives(List.of(nodes));
  }

  /** Asks only for {@code resource}, {@code tag} or {@code user}. */
  public Relatives kind(String name) {
    for (Kind known : Kind.values()) {
      if (Option.spelling(known).equalsIgnoreCase(name)) {
        kind = known;
        return this;
      }
    }
    throw new BadInputException("--kind must be one of resource, tag, user, not '" + name + "'.");
  }

  /** How many nodes of each kind to give; by default 10. */
  public Relatives top(int count) {
    top = count;
    return this;
  }

  /** Works until no score can be off by more than this, or until the limit on a question's work. */
  public Relatives precision(double error) {
    precision = OptionalDouble.of(error);
    return this;
  }
}
