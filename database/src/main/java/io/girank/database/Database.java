package io.girank.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import io.girank.engine.BadInputException;
import io.girank.engine.GirankException;
import io.girank.engine.JobFailedException;
import java.net.URLDecoder;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Where a database is, and its password. The password stays in this object: the driver gets it
 * apart from the URL, and its messages are cleared of it.
 */
public final class Database {
  private static final String PASSWORD_VARIABLE = "GIRANK_DATABASE_PASSWORD";
  private static final String PASSWORD = "password";

  final Vendor vendor;
  private final String url;
  private final Map<String, String> credentials = new HashMap<>();
  private final UnaryOperator<String> spelling;

  /**
   * A password in the URL comes first, then {@code password}, then the environment's.
   *
   * @param spelling how messages spell a setting, such as {@code overwrite}, for the user
   */
  public Database(String given, @Nullable String password, UnaryOperator<String> spelling) {
    this.spelling = spelling;
    vendor = Vendor.of(given);
    url = vendor == Vendor.SQLITE ? given : withoutCredentials(given);
    String known = password == null ? System.getenv(PASSWORD_VARIABLE) : password;
    if (known != null && vendor != Vendor.SQLITE) {
      credentials.putIfAbsent(PASSWORD, known);
    }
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
                  vendor == Vendor.POSTGRESQL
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

  String setting(String name) {
    return spelling.apply(name);
  }

  DatabaseConnection connect() {
    Properties properties = new Properties();
    properties.putAll(credentials);
    try {
      return switch (vendor) {
        case SQLITE -> new Sqlite(url);
        case POSTGRESQL -> new Postgres(url, properties);
        case MARIADB -> new MariaDb(url, properties);
      };
    } catch (SQLException e) {
      String reason = reason(e);
      if (Vendor.hasCode(e, "28...") || reason.contains("no password was provided")) {
        throw new BadInputException(
            "%s refuses the login: %s; check the URL's user, and the password in %s."
                .formatted(this, reason, PASSWORD_VARIABLE));
      }
      throw exception(this + " cannot be opened: " + reason + ".", e);
    } catch (RuntimeException e) {
      Throwables.throwIfInstanceOf(e, GirankException.class);
      throw new BadInputException(
          this + " is not a URL that its driver takes; write it as in " + vendor.exampleUrl + ".");
    }
  }

  /**
   * One line about what went wrong while {@code doing} something. It has no cause, since a log
   * would show the driver's own words.
   */
  GirankException failure(String doing, SQLException e) {
    String what = Vendor.isLost(e) ? "The connection to " + this + " was lost" : this + " failed";
    return exception(what + " while " + doing + ": " + reason(e) + ".", e);
  }

  /** After an outage or a conflict, the same call may work later. */
  private GirankException exception(String sentence, SQLException e) {
    return Vendor.hasCode(e, "(08|40|53|57|58|70)...") || vendor.isConflict(e)
        ? new JobFailedException(sentence)
        : new BadInputException(sentence);
  }

  private String reason(SQLException e) {
    Map<String, String> secrets = Maps.filterKeys(credentials, key -> !key.equals("user"));
    String message = Passwords.remove(Objects.toString(e.getMessage(), ""), secrets.values());
    String line = message.lines().findFirst().orElse("no reason is given");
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
