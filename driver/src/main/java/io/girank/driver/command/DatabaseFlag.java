package io.girank.driver.command;

import io.girank.api.event.Listener;
import io.girank.driver.database.Databases;
import io.girank.driver.job.Session;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flag {@code --database}. */
public final class DatabaseFlag {
  public static final String NAME = "--database";

  @CommandLine.Option(
      names = NAME,
      paramLabel = "JDBC_URL",
      description =
          "Lets any INPUT or FILE be sql:TABLE or 'sql:SELECT ...'. The password can be in GIRANK_DATABASE_PASSWORD.")
  private @Nullable String url;

  Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /** A session for reading local files, and the database if the flag is given. */
  public Session localSession(Listener listener) {
    return Databases.localSession(url, listener);
  }
}
