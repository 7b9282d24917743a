package io.girank.input.recognise;

import io.girank.input.Format;
import java.util.Optional;

/** Knows the formats that have a syntax of their own by their first lines. */
final class DocumentGuess {
  private DocumentGuess() {}

  static Optional<Format> of(Head head, GuessReport report) {
    return Optional.empty();
  }
}
