package io.girank.engine;

/** Another run is writing to the output folder. The message says which. */
public final class FolderInUseException extends BadInputException {
  public FolderInUseException(String message) {
    super(message);
  }
}
