package io.girank.driver.job;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.girank.driver.runtime.Backend;
import io.girank.engine.BadInputException;
import io.girank.program.ProgramClasses;
import io.girank.program.RunMaster;
import io.girank.program.VertexProgram;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;

/**
 * A user's vertex program, ready for a job.
 *
 * @param classPath the jars and folders that tasks on a cluster need for it
 */
public record ProgramCode(Class<? extends VertexProgram> type, List<Path> classPath) {
  /** Tells a resumed job that the program has changed. */
  static final String DIGEST_KEY = "girank.internal.program-digest";

  /** A class that this JVM has loaded, with the jar or folder that it came from. */
  public static ProgramCode of(Class<? extends VertexProgram> type) {
    return new ProgramCode(type, SourceCompiler.origin(type).stream().toList());
  }

  /** A {@code .java} file, which is compiled into the session's folder, or the name of a class. */
  public static ProgramCode of(String program, List<String> jars, Session session)
      throws IOException {
    List<Path> classPath = new ArrayList<>();
    for (String jar : jars) {
      if (!Files.exists(Path.of(jar))) {
        throw new BadInputException(
            "--jar "
                + jar
                + " does not exist; give a jar, or a folder of classes, on this machine.");
      }
      classPath.add(Path.of(jar).toAbsolutePath());
    }
    String name = program;
    if (program.endsWith(".java")) {
      Path classes = Files.createTempDirectory(session.temporaryFolder(), "program-");
      name = SourceCompiler.compile(Path.of(program), classPath, classes);
      classPath.add(0, classes);
    }
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath.get(i).toUri().toURL();
    }
    URLClassLoader loader = new URLClassLoader(urls, VertexProgram.class.getClassLoader());
    session.onClose(() -> IOUtils.closeQuietly(loader));
    return new ProgramCode(ProgramClasses.load(loader, name), classPath);
  }

  /** Names the program in a job, and lets its tasks find it. */
  public void install(Configuration job, Session session) throws IOException {
    RunMaster.PROGRAM.set(job, type.getName());
    ProgramClasses.share(job, type);
    Hasher digest = Hashing.sha256().newHasher();
    for (Path entry : classPath) {
      for (Path file : filesOf(entry)) {
        Files.copy(file, Funnels.asOutputStream(digest));
      }
    }
    job.set(DIGEST_KEY, digest.hash().toString().substring(0, 12));
    if (session.backend().isRemote()) {
      if (classPath.isEmpty()) {
        throw new BadInputException(
            type.getName() + " came from no jar or folder, so it cannot be sent to a cluster.");
      }
      List<String> jars = new ArrayList<>();
      for (Path entry : classPath) {
        jars.add(asJar(entry, session.temporaryFolder()).toString());
      }
      job.set(Backend.JARS_KEY, String.join(File.pathSeparator, jars));
    }
  }

  private static List<Path> filesOf(Path entry) throws IOException {
    try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Each gets a name of its own, since they are staged in one folder. */
  private static Path asJar(Path entry, Path folder) throws IOException {
    Path jar = Files.createTempFile(folder, "program-", ".jar");
    if (!Files.isDirectory(entry)) {
      return Files.copy(entry, jar, StandardCopyOption.REPLACE_EXISTING);
    }
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Path file : filesOf(entry)) {
        out.putNextEntry(
            new ZipEntry(entry.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  /** Names the program in a line for {@code GiraphRunner}. */
  public void installByName(Configuration job) {
    if (classPath.stream().anyMatch(Files::isDirectory)) {
      throw new BadInputException(
          "GiraphRunner takes a program in a jar; compile it against girank-job.jar, and give its class with --jar FILE.");
    }
    RunMaster.PROGRAM.set(job, type.getName());
    ProgramClasses.share(job, type);
    job.setStrings(
        RunnerLine.LIBRARIES, classPath.stream().map(Path::toString).toArray(String[]::new));
  }
}
