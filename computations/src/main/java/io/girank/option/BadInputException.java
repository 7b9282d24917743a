package io.girank.option;

/**
 * The call or the input is at fault, not girank or the cluster. The message is one sentence for the
 * user, with the cause and the way out. The command line exits with status 2.
 */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
