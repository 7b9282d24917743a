package io.girank.database;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;

/** Finds the passwords in a JDBC URL. */
public final class Passwords {
  /**
   * {@code //user:password@}, but not {@code //host:port/name?user=a@b}, nor an address in a
   * sentence that has an at sign later.
   */
  static final Pattern BEFORE_HOST =
      Pattern.compile(
          "(?s)(?<=//)([^/:@?\\[\\s]*):(?!\\d+(?:[,/?][^@]*=|(?:[,/][^@\\s]*)?(?:\\s|$)))"
              + "([^?]*|.*?)@(?=[^@/?]*(?:[/?]|$))");

  /** A parameter such as {@code password} or {@code sslpassword}. */
  static final Pattern PARAMETER =
      Pattern.compile("(?i)([?&;])(\\w*(?:password|pwd|secret)\\w*)=([^&]*)");

  private static final String HIDDEN = "***";

  private Passwords() {}

  /** A message or an argument, with the passwords of any JDBC URL in it replaced by stars. */
  public static String hide(String text) {
    int url = Strings.CI.indexOf(text, "jdbc:");
    if (url < 0) {
      return text;
    }
    String rest = BEFORE_HOST.matcher(text.substring(url)).replaceAll("$1:" + HIDDEN + "@");
    // Where a password ends is not certain, since it may hold an unescaped & or a space.
    Matcher parameter = PARAMETER.matcher(rest);
    return text.substring(0, url)
        + (parameter.find() ? rest.substring(0, parameter.start(3)) + HIDDEN : rest);
  }

  /** A driver's message without these passwords. */
  static String remove(String message, Collection<String> passwords) {
    String harmless = hide(message);
    for (String password : passwords) {
      if (!password.isEmpty()) {
        harmless =
            harmless.replaceAll(
                "(?<!\\p{Alnum})" + Pattern.quote(password) + "(?!\\p{Alnum})", HIDDEN);
      }
    }
    return harmless;
  }
}
