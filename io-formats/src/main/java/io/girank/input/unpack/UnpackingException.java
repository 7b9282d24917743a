package io.girank.input.unpack;

import io.girank.engine.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file is damaged or passes a limit, whatever it was to be read for. */
public final class UnpackingException extends BadInputException {
  UnpackingException(String name, String predicate) {
    super(name + " " + predicate + ".");
  }

  private UnpackingException(String name, String predicate, Throwable cause) {
    super(name + " " + predicate + ".", cause);
  }

  static UnpackingException damaged(String name, String kind, @Nullable Throwable cause) {
    String predicate = "is a truncated or damaged " + kind + " file; fetch it again";
    return cause == null
        ? new UnpackingException(name, predicate)
        : new UnpackingException(name, predicate, cause);
  }
}
