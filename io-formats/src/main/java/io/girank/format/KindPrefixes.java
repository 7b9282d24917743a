package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.name.Kind;
import io.girank.engine.name.Span;
import io.girank.input.parse.AssignmentSink;
import java.util.Arrays;

/** Puts each name's kind in front of it. */
final class KindPrefixes implements AssignmentSink {
  private final AssignmentSink sink;
  private final Prefixer resources = new Prefixer(Kind.RESOURCE);
  private final Prefixer tags = new Prefixer(Kind.TAG);
  private final Prefixer users = new Prefixer(Kind.USER);

  KindPrefixes(AssignmentSink sink) {
    this.sink = sink;
  }

  @Override
  public void assignment(Span user, Span tag, Span resource) {
    sink.assignment(users.prefix(user), tags.prefix(tag), resources.prefix(resource));
  }

  private static final class Prefixer {
    private final Span prefixed = new Span();
    private byte[] buffer;

    Prefixer(Kind kind) {
      buffer = kind.prefix().getBytes(UTF_8);
    }

    Span prefix(Span name) {
      int length = Kind.PREFIX_LENGTH + name.length();
      if (buffer.length < length + Long.BYTES) {
        buffer = Arrays.copyOf(buffer, 2 * length + Long.BYTES);
      }
      System.arraycopy(name.bytes(), name.start(), buffer, Kind.PREFIX_LENGTH, name.length());
      return prefixed.set(buffer, 0, length);
    }
  }
}
