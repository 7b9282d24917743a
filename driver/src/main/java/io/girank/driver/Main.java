package io.girank.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.driver.console.Terminal;
import io.girank.driver.runtime.QuickStart;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** The {@code girank} program. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    QuickStart.install(args.length > 1 && args[0].matches(".*rank|distances|path|index"));
    // The launcher can tell which of the two streams is a terminal; Java cannot.
    Terminal terminal =
        new Terminal(
            new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                false,
                UTF_8),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            Boolean.getBoolean("girank.terminal.out"),
            Boolean.getBoolean("girank.terminal.err"));
    System.exit(Girank.run(terminal, args));
  }
}
