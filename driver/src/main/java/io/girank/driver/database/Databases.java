package io.girank.driver.database;

import io.girank.api.event.Listener;
import io.girank.database.Database;
import io.girank.driver.job.Session;
import org.jspecify.annotations.Nullable;

/** Databases as the driver uses them. */
public final class Databases {
  private Databases() {}

  /** A database whose messages spell each setting as its flag. */
  public static Database at(String url, @Nullable String password) {
    return new Database(url, password, setting -> "--" + setting);
  }

  /** Lets a session's inputs be tables and queries, if there is a database. */
  public static Session reading(Session session, @Nullable Database database) {
    if (database != null) {
      session.inputs().readSqlFrom(new SqlInputs(database, session.listener()));
    }
    return session;
  }

  /** A session for reading files on this machine, and the database at {@code url} if given. */
  public static Session localSession(@Nullable String url, Listener listener) {
    Database database = url == null ? null : at(url, null);
    return reading(Session.local(listener), database);
  }
}
