package io.girank.engine;

import org.jspecify.annotations.Nullable;

/** What girank throws. The message is a sentence for the user, with the cause and the way out. */
public abstract class GirankException extends RuntimeException {
  protected GirankException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
