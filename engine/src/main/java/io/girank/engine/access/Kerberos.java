package io.girank.engine.access;

import com.google.common.base.Throwables;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.giraph.io.formats.GiraphFileInputFormat;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.security.TokenCache;
import org.apache.hadoop.security.SecurityUtil;
import org.apache.hadoop.security.UserGroupInformation;

/** Signing in to a secure cluster: the user with a ticket, and tasks with tokens. */
public final class Kerberos {
  private static final Pattern FILE_SYSTEM = Pattern.compile("[a-zA-Z][\\w+.-]*://[^/]*");
  private static final Set<String> PATH_LABELS = Set.of("INPUT", "FILE", "DIR");

  /** What Hadoop's RPC and the JDK's GSS say; neither has an exception of its own for it. */
  private static final Pattern NO_TICKET =
      Pattern.compile("Client cannot authenticate via|Failed to find any Kerberos tgt");

  private static final String NOT_SWITCHED_ON = "SIMPLE authentication is not enabled";

  /** All that WebHDFS says, in either case. */
  private static final String UNAUTHORISED = "Authentication required";

  private Kerberos() {}

  /**
   * Switches Kerberos on if {@code conf} asks for it. Hadoop has one such switch for the whole JVM,
   * and by itself reads it from the class path only.
   */
  public static void switchOnIfWanted(Configuration conf) {
    if (SecurityUtil.getAuthenticationMethod(conf)
            == UserGroupInformation.AuthenticationMethod.KERBEROS
        && !UserGroupInformation.isSecurityEnabled()) {
      UserGroupInformation.setConfiguration(conf);
    }
  }

  /**
   * Gives a job's tasks a token for each file system that it names. MapReduce gets one only for its
   * staging folder: Giraph checks the output on a copy of the job, and that token is lost.
   */
  public static void obtainTokens(Job job, List<Option<?>> options) throws IOException {
    if (!UserGroupInformation.isSecurityEnabled()) {
      return;
    }
    Configuration conf = job.getConfiguration();
    List<Object> named = new ArrayList<>();
    // Checkpoints, and paths with no scheme.
    named.add(FileSystem.getDefaultUri(conf));
    named.add(conf.get(FileOutputFormat.OUTDIR, ""));
    named.addAll(List.of(GiraphFileInputFormat.getEdgeInputPaths(job)));
    named.addAll(List.of(GiraphFileInputFormat.getVertexInputPaths(job)));
    for (Option<?> option : options) {
      if (PATH_LABELS.contains(option.label())) {
        option
            .find(conf)
            .ifPresent(value -> named.addAll(value instanceof List<?> all ? all : List.of(value)));
      }
    }
    Path[] roots =
        named.stream()
            .map(path -> FILE_SYSTEM.matcher(path.toString()))
            .filter(Matcher::lookingAt)
            .map(root -> new Path(root.group() + "/"))
            .toArray(Path[]::new);
    TokenCache.obtainTokensForNamenodes(job.getCredentials(), roots, conf);
  }

  /** What to tell the user, if {@code thrown} comes of not being signed in. */
  public static Optional<String> explain(Throwable thrown) {
    for (Throwable link : Throwables.getCausalChain(thrown)) {
      String message = link instanceof IOException ? String.valueOf(link.getMessage()) : "";
      boolean unauthorised = message.equals(UNAUTHORISED);
      if (NO_TICKET.matcher(message).find()
          || (unauthorised && UserGroupInformation.isSecurityEnabled())) {
        return Optional.of(
            System.getenv(UserGroupInformation.HADOOP_TOKEN_FILE_LOCATION) == null
                ? "The cluster asks for Kerberos, and there is no ticket or it has expired; get one with kinit."
                : "The job has no Kerberos token for a file system that it uses; name that in mapreduce.job.hdfs-servers.");
      }
      if (unauthorised || message.contains(NOT_SWITCHED_ON)) {
        return Optional.of(
            "The cluster asks for Kerberos; set HADOOP_CONF_DIR to the folder with its settings, and get a ticket with kinit.");
      }
    }
    return Optional.empty();
  }

  /** For callers that would put the blame for {@code thrown} on something else. */
  public static void refuseIfNotSignedIn(Throwable thrown) {
    Optional<String> cause = explain(thrown);
    if (cause.isPresent()) {
      throw new BadInputException(cause.get(), thrown);
    }
  }
}
