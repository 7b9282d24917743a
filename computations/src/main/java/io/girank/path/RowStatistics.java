package io.girank.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import io.girank.path.query.Ending.Aggregate;
import io.girank.path.query.TermValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The number of rows and the sum and extremes of their last nodes, all exact. */
final class RowStatistics implements Mergeable<RowStatistics> {
  private static final MathContext AVERAGE_DIGITS = new MathContext(17);
  private static final int SHOWN_CHARACTERS = 200;

  private BigInteger count = BigInteger.ZERO;
  private BigDecimal sum = BigDecimal.ZERO;
  private @Nullable BigDecimal least;
  private @Nullable BigDecimal most;

  /** The first by name of the values that are no numbers, or empty. */
  private byte[] notANumber = {};

  void count(BigInteger rows) {
    count = count.add(rows);
  }

  boolean isEmpty() {
    return count.signum() == 0;
  }

  void value(Span term, BigInteger rows) {
    BigDecimal value = TermValues.number(term);
    if (value == null) {
      refuse(TermValues.field(term));
    } else {
      sum = sum.add(value.multiply(new BigDecimal(rows)));
      extreme(value);
    }
  }

  private void extreme(@Nullable BigDecimal value) {
    if (value != null) {
      least = least == null ? value : least.min(value);
      most = most == null ? value : most.max(value);
    }
  }

  private void refuse(byte[] field) {
    if (field.length > 0
        && (notANumber.length == 0 || Arrays.compareUnsigned(field, notANumber) < 0)) {
      notANumber = field;
    }
  }

  void requireNumbers(Aggregate aggregate) {
    if (notANumber.length > 0) {
      throw new BadInputException(
          "%s() needs numbers, but a path ends at %s; a filter such as [min(0)] on the last step keeps only numbers."
              .formatted(
                  Option.spelling(aggregate),
                  StringUtils.abbreviate(new String(notANumber, UTF_8), SHOWN_CHARACTERS)));
    }
  }

  /** The answer as a plain decimal. No rows have no average and no extremes. */
  Optional<String> result(Aggregate aggregate) {
    BigDecimal result =
        switch (aggregate) {
          case COUNT -> new BigDecimal(count);
          case SUM -> sum;
          case AVG -> isEmpty() ? null : sum.divide(new BigDecimal(count), AVERAGE_DIGITS);
          case MIN -> least;
          case MAX -> most;
        };
    return Optional.ofNullable(result).map(number -> number.stripTrailingZeros().toPlainString());
  }

  @Override
  public void add(RowStatistics other) {
    count(other.count);
    sum = sum.add(other.sum);
    extreme(other.least);
    extreme(other.most);
    refuse(other.notANumber);
  }
}
