package io.girank.output;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text for users, which is the same in every locale. */
public final class Sentences {
  private Sentences() {}

  /** As {@link String#format}. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  public static String format(String format, @Nullable Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Such as "1 row" or "1,200 rows". */
  public static String counted(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
