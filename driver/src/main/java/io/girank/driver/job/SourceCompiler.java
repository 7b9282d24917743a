package io.girank.driver.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.program.VertexProgram;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apache.commons.io.FileUtils;

/** Compiles a vertex program's one source file with the JDK that girank runs on. */
final class SourceCompiler {
  private static final int MAX_ERRORS = 10;

  private SourceCompiler() {}

  /** The jar or folder that a class was loaded from, if it is on this machine. */
  static Optional<Path> origin(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .map(FileUtils::toFile)
        .map(File::toPath);
  }

  /** Returns the full name of the class that is named as the file is. */
  static String compile(Path source, List<Path> libraries, Path classes) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (!Files.isRegularFile(source)) {
      throw new BadInputException("The program " + source + " does not exist.");
    } else if (compiler == null) {
      throw new BadInputException(
          "This Java has no compiler; run girank on a JDK, or give a class with --jar FILE.");
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(origin(VertexProgram.class).stream(), libraries.stream()).toList());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      // A cluster's tasks may run the oldest Java that girank does.
      List<String> options = List.of("-proc:none", "-nowarn", "-source", "17", "-target", "17");
      Iterable<? extends JavaFileObject> units = files.getJavaFileObjects(source);
      compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, units).call();
    }
    List<String> errors =
        diagnostics.getDiagnostics().stream()
            .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
            .limit(MAX_ERRORS)
            .map(error -> source + ":" + error.getLineNumber() + ": " + oneLine(error))
            .toList();
    if (!errors.isEmpty()) {
      throw new BadInputException(String.join("\n", errors));
    }
    String wanted = source.getFileName().toString().replaceFirst("java$", "class");
    try (Stream<Path> files = Files.walk(classes)) {
      Path compiled =
          files
              .filter(file -> file.endsWith(wanted))
              .findFirst()
              .orElseThrow(
                  () -> new BadInputException(source + " has no class of the file's name."));
      String name = classes.relativize(compiled).toString();
      return name.replace(File.separatorChar, '.').replaceFirst("\\.class$", "");
    }
  }

  private static String oneLine(Diagnostic<?> error) {
    return error.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; ").replaceAll(" +", " ");
  }
}
