package io.girank.input.unpack.bzip2;

import java.io.IOException;

/** The bytes could be read, but are not whole bzip2 data. */
public final class DamagedException extends IOException {
  DamagedException(String message) {
    super(message);
  }
}
