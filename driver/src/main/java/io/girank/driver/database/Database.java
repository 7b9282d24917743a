package io.girank.driver.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import io.girank.engine.BadInputException;
import io.girank.engine.GirankException;
import io.girank.engine.JobFailedException;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Where a database is, and its password. The password stays in this object: the driver gets it
 * apart from the URL, and its messages are cleared of it.
 */
public final class Database {
  private static final String PASSWORD_VARIABLE = "GIRANK_DATABASE_PASSWORD";
  private static final String PASSWORD = "password";

  private final Dialect dialect;
  private final String url;
  private final Map<String, String> credentials = new HashMap<>();

  /** A password in the URL comes first, then {@code password}, then the environment's. */
  public Database(String given, @Nullable String password) {
    dialect = Dialect.of(given);
    url = dialect instanceof Sqlite ? given : withoutCredentials(given);
    Optional.ofNullable(password)
        .or(() -> Optional.ofNullable(System.getenv(PASSWORD_VARIABLE)))
        .filter(unused -> !(dialect instanceof Sqlite))
        .ifPresent(known -> credentials.putIfAbsent(PASSWORD, known));
  }

  /** Whether a word is meant as the address of a database. */
  public static boolean isUrl(String word) {
    return word.regionMatches(true, 0, "jdbc:", 0, "jdbc:".length());
  }

  private String withoutCredentials(String given) {
    String rest = given;
    Matcher login = Passwords.BEFORE_HOST.matcher(given);
    if (login.find()) {
      credentials.put("user", decoded(login.group(1)));
      credentials.put(PASSWORD, decoded(login.group(2)));
      rest = login.replaceFirst("");
    }
    return Passwords.PARAMETER
        .matcher(rest)
        .replaceAll(
            found -> {
              credentials.put(
                  found.group(2).equalsIgnoreCase(PASSWORD) ? PASSWORD : found.group(2),
                  dialect instanceof Postgres
                      ? decoded(found.group(3).replace('+', ' '))
                      : found.group(3));
              return found.group(1).equals("?") ? "?" : "";
            })
        .replace("?&", "?");
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }

  Dialect dialect() {
    return dialect;
  }

  /** A connection on which each statement commits by itself. */
  Connection connect(boolean writing) {
    Properties properties = new Properties();
    properties.putAll(credentials);
    try {
      Connection connection = dialect.connect(url, properties, writing);
      if (connection == null) {
        throw new BadInputException(
            this
                + " is not a URL that its driver takes; write it as in "
                + dialect.exampleUrl()
                + ".");
      }
      return connection;
    } catch (SQLException e) {
      String state = Objects.toString(e.getSQLState(), "");
      String reason = reason(e);
      if (state.startsWith("28") || reason.contains("no password was provided")) {
        throw new BadInputException(
            this
                + " refuses the login: "
                + reason
                + "; check the URL's user, and the password in "
                + PASSWORD_VARIABLE
                + ".");
      }
      throw failure(this + " cannot be opened: " + reason + ".", isOutage(e));
    } catch (RuntimeException e) {
      Throwables.throwIfInstanceOf(e, GirankException.class);
      throw new BadInputException(
          this
              + " is not a URL that its driver takes; write it as in "
              + dialect.exampleUrl()
              + ".");
    }
  }

  /**
   * One line about what went wrong while {@code doing} something. It has no cause, since a log
   * would show the driver's own words.
   */
  GirankException failure(String doing, SQLException e) {
    return failure(
        dialect.isLost(e)
            ? "The connection to " + this + " was lost while " + doing + ": " + reason(e) + "."
            : this + " failed while " + doing + ": " + reason(e) + ".",
        isOutage(e));
  }

  private static GirankException failure(String sentence, boolean outage) {
    return outage ? new JobFailedException(sentence) : new BadInputException(sentence);
  }

  /** Whether the same command may work later. */
  private boolean isOutage(SQLException e) {
    return Objects.toString(e.getSQLState(), "").matches("(08|40|53|57|58|70).*")
        || dialect.isContention(e);
  }

  private String reason(SQLException e) {
    String line =
        Passwords.remove(
                Objects.toString(e.getMessage(), ""),
                credentials.entrySet().stream()
                    .filter(entry -> !entry.getKey().equals("user"))
                    .map(Map.Entry::getValue)
                    .toList())
            .lines()
            .findFirst()
            .orElse("no reason is given");
    return line.replaceFirst(
            "^(\\(conn=\\d+\\) |ERROR: |FATAL: |\\[SQLITE_ERROR] [^(]*\\((.*)\\)$)", "$2")
        .replaceFirst("\\.$", "");
  }

  /** The URL without any parameters. */
  @Override
  public String toString() {
    return url.replaceFirst("(?s)[?;&].*", "");
  }
}
