package io.girank.solver;

/**
 * The vector from which the next step starts: {@code last + fresh (result - last) + older (second
 * last - last)}. The weights of the three sum to 1, so a mix keeps the sum of the scores.
 */
public record Mix(double fresh, double older) {
  /** The result alone, as in the power iteration. */
  public static final Mix PLAIN = new Mix(1, 0);

  double of(double result, double last, double secondLast) {
    return last + fresh * (result - last) + older * (secondLast - last);
  }
}
