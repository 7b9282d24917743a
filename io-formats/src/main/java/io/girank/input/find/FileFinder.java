package io.girank.input.find;

import io.girank.engine.BadInputException;
import io.girank.engine.access.Kerberos;
import io.girank.engine.access.Storage;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/**
 * Finds the files that an input names. Hadoop's own listing cuts names at commas, takes brackets
 * for globs and fails on colons, so this walks the folders itself.
 */
public final class FileFinder {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][\\w+.-]*:/.*", Pattern.DOTALL);
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");
  private static final Pattern HIDDEN =
      Pattern.compile("(?is)([._]|~\\$).*|thumbs\\.db|desktop\\.ini");
  private static final int DEEPEST = 30;

  private final FileSystem fs;
  private final List<FileStatus> files = new ArrayList<>();

  /**
   * The files of one input, by name.
   *
   * @param named whether the input is the name of the one file, not a folder or glob
   */
  public record Found(List<FileStatus> files, boolean named) {}

  private FileFinder(FileSystem fs) {
    this.fs = fs;
  }

  private static Path path(String input) {
    return SCHEME.matcher(input).matches() ? new Path(input) : new Path(null, null, input);
  }

  /**
   * The folder that an input names, if it does. What is wrong with the input is left for {@link
   * #of} to say.
   */
  public static Optional<Path> folder(String input, Configuration conf) {
    try {
      FileStatus status = fileSystem(path(input), conf).getFileStatus(path(input));
      return status.isDirectory() ? Optional.of(status.getPath()) : Optional.empty();
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  public static Found of(String input, Configuration conf) throws IOException {
    try {
      Path given = path(input);
      FileSystem fs = fileSystem(given, conf);
      return new FileFinder(fs).find(input, fs.makeQualified(given));
    } catch (AccessDeniedException | AccessControlException e) {
      Kerberos.refuseIfNotSignedIn(e);
      throw new BadInputException(input + " cannot be listed; check that you may read it.", e);
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new BadInputException("'" + input + "' is not a usable path; check its spelling.", e);
    }
  }

  /**
   * The file system of a path. Local files are read raw: the checksum layer fails on a colon in a
   * name and on a file that was edited after Hadoop wrote it.
   */
  public static FileSystem fileSystem(Path path, Configuration conf) throws IOException {
    String scheme = String.valueOf(path.toUri().getScheme());
    if (scheme.matches("(?i)https?|ftp")) {
      throw new BadInputException(path + " is a web address; download the file first.");
    }
    FileSystem fs = Storage.of(path, conf);
    return fs instanceof LocalFileSystem local ? local.getRaw() : fs;
  }

  /** An input's name in a form that holds from any working folder. */
  public static String absolute(String input, Configuration conf) {
    return SCHEME.matcher(input).matches()
            || !"file".equals(FileSystem.getDefaultUri(conf).getScheme())
        ? input
        : new File(input).getAbsolutePath();
  }

  /** A path as messages show it: local ones without a scheme, and short if they are nearby. */
  public static String shown(Path path) {
    if (!"file".equals(path.toUri().getScheme())) {
      return path.toString();
    }
    String local = path.toUri().getPath();
    String here = System.getProperty("user.dir") + "/";
    return local.startsWith(here) ? local.substring(here.length()) : local;
  }

  private Found find(String input, Path path) throws IOException {
    Optional<FileStatus> exact = status(path);
    if (exact.isPresent() && exact.get().isFile()) {
      return new Found(List.of(exact.get()), true);
    }
    boolean glob = isGlob(input);
    List<FileStatus> matches = exact.isPresent() || !glob ? exact.stream().toList() : expand(path);
    if (matches.isEmpty()) {
      throw new BadInputException(
          input + (glob ? " matches no file" : " does not exist") + "; check the path.");
    }
    for (FileStatus match : matches) {
      collect(match, 0);
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          input + " holds no file to read; names that start with . or _ are passed over.");
    }
    return new Found(files, false);
  }

  private List<FileStatus> expand(Path pattern) throws IOException {
    Optional<FileStatus> exact = status(pattern);
    if (exact.isPresent() || pattern.isRoot()) {
      return exact.stream().toList();
    }
    String name = pattern.getName();
    GlobPattern glob = glob(name);
    List<FileStatus> matches = new ArrayList<>();
    for (FileStatus parent : expand(pattern.getParent())) {
      for (FileStatus child : parent.isDirectory() ? children(parent) : List.<FileStatus>of()) {
        if (glob.matches(child.getPath().getName()) && (!hidden(child) || hidden(name))) {
          matches.add(child);
        }
      }
    }
    return matches;
  }

  /** Whether a name is one that folders and globs pass over. */
  public static boolean hidden(String name) {
    return HIDDEN.matcher(name).matches();
  }

  static boolean isGlob(String name) {
    return GLOB.matcher(name).find();
  }

  static GlobPattern glob(String name) {
    try {
      return new GlobPattern(name);
    } catch (RuntimeException e) {
      // Hadoop throws the exception of a regex library that some of its jars shade.
      throw new BadInputException(
          "'" + name + "' is neither a file nor a valid glob; check the path.", e);
    }
  }

  private void collect(FileStatus status, int depth) throws IOException {
    if (status.isFile()) {
      files.add(status);
      return;
    }
    if (depth > DEEPEST) {
      throw new BadInputException(
          shown(status.getPath()) + " lies too many folders deep; look for a link that loops.");
    }
    for (FileStatus child : children(status)) {
      if (!hidden(child)) {
        collect(child, depth + 1);
      }
    }
  }

  private List<FileStatus> children(FileStatus folder) throws IOException {
    return Arrays.stream(fs.listStatus(folder.getPath())).sorted().toList();
  }

  private static boolean hidden(FileStatus status) {
    return hidden(status.getPath().getName());
  }

  private Optional<FileStatus> status(Path path) throws IOException {
    try {
      return Optional.of(fs.getFileStatus(path));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }
}
