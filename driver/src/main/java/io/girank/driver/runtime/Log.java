package io.girank.driver.runtime;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.FileAppender;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;
import org.apache.log4j.Logger;
import org.apache.log4j.PatternLayout;

/** Sends Hadoop's and Giraph's log to a file, and with {@code --verbose} to standard error too. */
public final class Log {
  public static final String FILE = "_girank.log";

  private static final String PATTERN = "%d{ISO8601} %-5p [%t] %c{1}: %m%n";

  private Log() {}

  /** Starts the log in {@code folder}; closing the result closes the file. */
  public static AutoCloseable start(Path folder) throws IOException {
    Logger root = LogManager.getRootLogger();
    FileAppender file =
        new FileAppender(new PatternLayout(PATTERN), folder.resolve(FILE).toString());
    root.addAppender(file);

    return () -> {
      root.removeAppender(file);
      file.close();
    };
  }

  /** The level for tasks, which reset the log to {@code giraph.logLevel}. */
  public static String level() {
    return LogManager.getRootLogger().getLevel().toString();
  }

  /** Shows the log from now on, so also the stack trace of a failed command. */
  public static void showOnStandardError() {
    Logger root = LogManager.getRootLogger();
    root.addAppender(new ConsoleAppender(new PatternLayout(PATTERN), ConsoleAppender.SYSTEM_ERR));
    root.setLevel(Level.INFO);
  }
}
