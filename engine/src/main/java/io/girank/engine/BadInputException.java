package io.girank.engine;

/** The call or the input is at fault, so the same call would fail again. */
public class BadInputException extends GirankException {
  public BadInputException(String message) {
    super(message, null);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
