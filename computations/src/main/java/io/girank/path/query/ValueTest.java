package io.girank.path.query;

import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A filter on one term, such as {@code min(18)}. Readers run it per triple, so it works on bytes.
 */
public sealed interface ValueTest {
  boolean holds(Span term);

  /** {@code equals} with an IRI. */
  record Named(NamePattern name) implements ValueTest {
    @Override
    public boolean holds(Span term) {
      return name.matches(term);
    }
  }

  /** {@code equals}, {@code prefix} and {@code suffix}, on a lexical form or a local part. */
  record Wording(Span wanted, boolean atStart, boolean atEnd) implements ValueTest {
    @Override
    public boolean holds(Span term) {
      Span text = TermValues.text(term);
      int spare = text.length() - wanted.length();
      if (spare < 0 || (spare > 0 && atStart && atEnd)) {
        return false;
      }
      int from = text.start() + (atStart ? 0 : spare);
      return text.set(text.bytes(), from, from + wanted.length()).sameAs(wanted);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Wording that
          && wanted.sameAs(that.wanted)
          && atStart == that.atStart
          && atEnd == that.atEnd;
    }

    @Override
    public int hashCode() {
      return wanted.toString().hashCode();
    }
  }

  /**
   * {@code min} and {@code max}, both inclusive. False of anything but a number.
   *
   * @param wholeBound the bound that has the same effect on small whole numbers
   */
  record Bound(BigDecimal bound, long wholeBound, boolean lower) implements ValueTest {
    static Bound of(BigDecimal bound, boolean lower) {
      BigDecimal far = BigDecimal.valueOf(Long.MAX_VALUE);
      BigDecimal whole = bound.setScale(0, lower ? RoundingMode.CEILING : RoundingMode.FLOOR);
      return new Bound(bound, whole.min(far).max(far.negate()).longValueExact(), lower);
    }

    @Override
    public boolean holds(Span term) {
      long whole = TermValues.smallWhole(term);
      if (whole >= 0) {
        return lower ? whole >= wholeBound : whole <= wholeBound;
      }
      BigDecimal number = TermValues.number(term);
      return number != null && number.compareTo(bound) * (lower ? 1 : -1) >= 0;
    }
  }
}
