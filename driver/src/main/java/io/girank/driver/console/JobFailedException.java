package io.girank.driver.console;

/**
 * A job failed through no fault of the input. The message is for the user; the exit status is 1.
 */
public final class JobFailedException extends RuntimeException {
  public JobFailedException(String message) {
    super(message);
  }

  public JobFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
