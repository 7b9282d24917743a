package io.girank.engine.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import io.girank.engine.BadInputException;
import io.girank.engine.access.Kerberos;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Why a job failed, as a task leaves it in the notes for the driver. */
public record Failure(Cause cause, String message) {
  private static final String NOTE = "failure-";

  /** From the most telling to the least: one failure sets off others in its wake. */
  public enum Cause {
    BAD_INPUT,
    OUT_OF_MEMORY,
    OTHER
  }

  /** Finds the real cause under the layers of exceptions that Giraph wraps it in. */
  public static Failure of(Throwable thrown) {
    for (Throwable link : Throwables.getCausalChain(thrown)) {
      if (link instanceof BadInputException) {
        return new Failure(Cause.BAD_INPUT, String.valueOf(link.getMessage()));
      }
      if (link instanceof OutOfMemoryError) {
        return new Failure(Cause.OUT_OF_MEMORY, String.valueOf(link.getMessage()));
      }
    }
    Optional<String> signIn = Kerberos.explain(thrown);
    if (signIn.isPresent()) {
      return new Failure(Cause.BAD_INPUT, signIn.get());
    }
    Throwable root = Throwables.getRootCause(thrown);
    if (lostZooKeeper(root)) {
      return new Failure(
          Cause.OTHER,
          "ZooKeeper cannot be reached; check that it runs, and that every node may connect to it");
    }
    return new Failure(
        Cause.OTHER,
        root instanceof IOException && root.getMessage() != null
            ? root.getMessage()
            : root.toString());
  }

  /** Giraph drops the cause when it gives up on ZooKeeper, so the place has to tell. */
  private static boolean lostZooKeeper(Throwable root) {
    String type = root.getClass().getSimpleName();
    return type.equals("ConnectionLossException")
        || type.equals("SessionExpiredException")
        || (type.matches("(IllegalState|Runtime)Exception")
            && Arrays.stream(root.getStackTrace())
                .limit(4)
                .anyMatch(
                    at ->
                        (at.getClassName() + "." + at.getMethodName())
                            .matches(".*(ZooKeeperExt\\..*|bsp\\.BspService\\.<init>)")));
  }

  /** The message without the stack trace that a remote exception carries in it. */
  public String firstLine() {
    return message.lines().findFirst().orElse("");
  }

  /** Leaves the note. It ends in a line break, by which a reader knows that it is whole. */
  public void save(Configuration conf) throws IOException {
    String name =
        NOTE
            + cause.ordinal()
            + "-"
            + System.currentTimeMillis()
            + "-"
            + Long.toHexString(System.nanoTime());
    try (OutputStream out = JobNotes.create(conf, name)) {
      out.write(
          (cause + " " + (cause == Cause.OTHER ? firstLine() : message).replace("\n", "\\n") + "\n")
              .getBytes(UTF_8));
    }
  }

  /** The most telling failure so far, and the earliest of those. */
  public static Optional<Failure> find(Configuration conf) throws IOException {
    for (Path note : JobNotes.list(conf, NOTE)) {
      String text = JobNotes.read(conf, note);
      if (text.endsWith("\n")) {
        String[] parts = text.strip().split(" ", 2);
        return Optional.of(new Failure(Cause.valueOf(parts[0]), parts[parts.length - 1]));
      }
    }
    return Optional.empty();
  }
}
