package io.girank.engine.access;

import com.google.common.base.Throwables;
import io.girank.engine.BadInputException;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsPermission;

/** Opens the file systems of users' paths, and says what is missing if one cannot be had. */
public final class Storage {
  private static final Map<String, String> CONNECTORS =
      Map.of(
          "s3a", "hadoop-aws",
          "gs", "hadoop-gcp",
          "abfs", "hadoop-azure",
          "abfss", "hadoop-azure",
          "adl", "hadoop-azure-datalake",
          "oss", "hadoop-aliyun",
          "cosn", "hadoop-cos",
          "obs", "hadoop-huaweicloud",
          "ofs", "ozone-filesystem-hadoop3");

  private static final FsPermission PRIVATE_FOLDER = new FsPermission("700");
  private static final FsPermission PRIVATE_FILE = new FsPermission("600");

  private Storage() {}

  /** The file system of {@code path}. A missing connector is bad input. */
  public static FileSystem of(Path path, Configuration conf) throws IOException {
    try {
      return path.getFileSystem(conf);
    } catch (UnsupportedFileSystemException e) {
      throw noConnector(path, conf, "", e);
    } catch (RuntimeException | NoClassDefFoundError e) {
      if (Throwables.getRootCause(e) instanceof ClassNotFoundException missing) {
        // The JDK's message is the name; Hadoop's is "Class NAME not found".
        String name = String.valueOf(missing.getMessage()).replaceAll("^Class | not found$", "");
        throw noConnector(path, conf, ", and the class " + name + " is missing", e);
      }
      throw e;
    }
  }

  private static BadInputException noConnector(
      Path path, Configuration conf, String lack, Throwable cause) {
    String scheme =
        Objects.requireNonNullElse(
            path.toUri().getScheme(), FileSystem.getDefaultUri(conf).getScheme());
    String wayOut =
        scheme.matches("s3n?")
            ? "write s3a:// instead"
            : "add "
                + CONNECTORS.getOrDefault(scheme, "its jar")
                + " and the jars that it needs to HADOOP_CLASSPATH";
    return new BadInputException(
        path + " needs a connector for " + scheme + "://" + lack + "; " + wayOut + ".", cause);
  }

  /** Makes a folder that only its owner may enter, whatever the umask. One that exists is left. */
  public static void createPrivateFolder(FileSystem files, Path folder) throws IOException {
    if (!files.exists(folder) && !files.mkdirs(folder, PRIVATE_FOLDER)) {
      throw new IOException(folder + " cannot be created");
    }
  }

  /** Closes a file or folder to all but its owner. */
  public static void makePrivate(FileSystem files, Path path) throws IOException {
    files.setPermission(
        path, files.getFileStatus(path).isDirectory() ? PRIVATE_FOLDER : PRIVATE_FILE);
  }
}
