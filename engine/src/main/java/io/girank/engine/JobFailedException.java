package io.girank.engine;

/** The machine or the cluster is at fault, so the same call may succeed later. */
public final class JobFailedException extends GirankException {
  public JobFailedException(String message) {
    super(message, null);
  }

  public JobFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
