package io.girank.program;

import static java.util.Objects.requireNonNull;

import io.girank.engine.BadInputException;
import io.girank.engine.GirankException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words what a user's program has thrown, with its own file and line. */
final class ProgramFault {
  private static final Pattern NOT_THE_USERS =
      Pattern.compile(
          "(java|jdk|sun|org\\.apache|com\\.google|io\\.girank\\.(program|engine|block|shaded))\\..*");

  private ProgramFault() {}

  /** {@code where} is nothing, or a space and some words on the step and node. */
  static RuntimeException of(Class<?> program, @Nullable Throwable thrown, String where) {
    if (thrown instanceof GirankException || BuiltInProgram.class.isAssignableFrom(program)) {
      return thrown instanceof RuntimeException own ? own : new IllegalStateException(thrown);
    }
    Throwable cause =
        requireNonNull(thrown instanceof ExceptionInInitializerError ? thrown.getCause() : thrown);
    StackTraceElement[] stack = cause.getStackTrace();
    String place =
        Stream.concat(
                Stream.of(stack)
                    .filter(frame -> frame.getClassName().startsWith(program.getName())),
                Stream.of(stack)
                    .filter(frame -> !NOT_THE_USERS.matcher(frame.getClassName()).matches()))
            .filter(frame -> frame.getFileName() != null)
            .findFirst()
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .orElse(program.getName());
    return new BadInputException(place + ": " + cause + where + ".", cause);
  }
}
