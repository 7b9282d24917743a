package io.girank.driver.console;

import static io.girank.output.Sentences.format;

import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.database.Passwords;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;

/** The two output streams, and whether a person is looking at each. */
public final class Terminal implements Listener {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean outIsScreen;
  private final boolean errIsScreen;
  private final Set<String> warned = new HashSet<>();
  private boolean showingProgress;

  public Terminal(PrintStream out, PrintStream err, boolean outIsScreen, boolean errIsScreen) {
    this.out = out;
    this.err = err;
    this.outIsScreen = outIsScreen;
    this.errIsScreen = errIsScreen;
  }

  /** For results only. */
  public PrintStream out() {
    return out;
  }

  public PrintStream err() {
    return err;
  }

  /**
   * Whether results were lost, as on a full disk. A reader such as {@code head} may leave early.
   */
  public boolean outFailed() {
    return out.checkError() && !outIsPipe();
  }

  private static boolean outIsPipe() {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  public boolean outIsScreen() {
    return outIsScreen;
  }

  @Override
  public void progress(Progress progress) {
    if (errIsScreen) {
      progress(ProgressLine.of(progress));
    }
  }

  @Override
  public void crawling(long done, long failed, long waiting) {
    progress(format("pages: %,d done, %,d failed, %,d waiting", done, failed, waiting));
  }

  /** Rewrites the progress line, on a screen only. */
  public synchronized void progress(String line) {
    if (errIsScreen) {
      err.print(CLEAR_LINE + line);
      err.flush();
      showingProgress = !line.isEmpty();
    }
  }

  @Override
  public synchronized void message(String line) {
    if (showingProgress) {
      progress("");
    }
    // A wrong call is quoted, and it may hold a database's URL.
    err.println(harmless(Passwords.hide(line)));
  }

  /** Says it once, although several jobs of one command may read the same file. */
  @Override
  public synchronized void notice(String sentence) {
    if (warned.add(sentence)) {
      message("warning: " + sentence);
    }
  }

  public void error(String sentence) {
    message("girank: " + sentence);
  }

  /** Spells out control characters, by which a name from a file could drive the terminal. */
  public static String harmless(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(c -> "\\\\x" + HexFormat.of().toHexDigits((byte) c.group().charAt(0)));
  }
}
