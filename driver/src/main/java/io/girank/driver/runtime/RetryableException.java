package io.girank.driver.runtime;

/** A failure that another attempt at the job may not meet, such as a lost host. */
public final class RetryableException extends RuntimeException {
  public RetryableException(String message) {
    super(message);
  }
}
