package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * When {@code ./girank} builds, and with which Maven. Scripts stand in for both, so nothing is
 * built.
 */
class LauncherTest {
  @TempDir Path checkout;
  private Path tools;

  @BeforeEach
  void makeAPathWithNoMaven() throws Exception {
    Files.copy(Inputs.ROOT.resolve("girank"), checkout.resolve("girank"));
    tools = Files.createDirectory(checkout.resolve("tools"));
    String copy =
        """
        for tool in chmod dirname find grep mkdir mv rm tail touch; do
          printf '#!/bin/sh\\nexec %s "$@"\\n' "$(type -P $tool)" >tools/$tool
        done
        chmod +x tools/* && cp "$BASH" tools/bash""";
    new Launch(checkout, Map.of(), "bash", "-c", copy).end().ok();
  }

  private static void script(Path file, String body) throws IOException {
    Files.writeString(file, "#!/usr/bin/env bash\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** A build whose girank prints {@code name} and its arguments. */
  private static String build(String name) {
    return """
        mkdir -p driver/target/girank/bin && cd driver/target/girank/bin
        echo 'echo %s "$@"' >girank && chmod +x girank"""
        .formatted(name);
  }

  private Run launch() throws Exception {
    return new Launch(checkout, Map.of(), "bash", "-c", "PATH=$0 bash girank go", tools).end();
  }

  @Test
  void theWrapperBuildsOnlyWhereNoMavenIsInstalled() throws Exception {
    script(checkout.resolve("mvnw"), build("wrapper"));
    assertThat(launch().ok().out()).isEqualTo("wrapper go\n");

    Files.delete(checkout.resolve("driver/target/girank/bin/girank"));
    script(tools.resolve("mvn"), build("installed"));
    assertThat(launch().ok().out()).isEqualTo("installed go\n");
  }

  @ParameterizedTest
  @CsvSource({
    "pom.xml,rebuilt",
    "conf/cluster.xml,rebuilt",
    "new-module/pom.xml,rebuilt",
    "new-module/src/main/java/test/A.java,rebuilt",
    "new-module/src/test/A.java,packaged",
    "tests/src/main/A.java,packaged",
    "benchmarks/pom.xml,packaged"
  })
  void whatMavenPackagedIsUsedUntilAShippedSourceChanges(String changed, String expected)
      throws Exception {
    script(tools.resolve("mvn"), build("rebuilt"));
    String packaging =
        """
        mkdir -p conf {new-module,tests,benchmarks}/src/{main/java/test,test}
        touch pom.xml {new-module,tests,benchmarks}/pom.xml $0
        find . ! -type l -exec touch -d 2021-01-01T00:00:00.200Z {} +
        touch -d 2021-01-01T00:00:00.800Z $0
        (%s)
        echo 2021-01-01T00:00:00.500Z >driver/target/girank/.build-start"""
            .formatted(build("packaged"));
    new Launch(checkout, Map.of(), "bash", "-ec", packaging, changed).end().ok();
    assertThat(launch().ok().out()).isEqualTo(expected + " go\n");
    assertThat(launch().ok().err()).doesNotContain("Building");
  }

  @Test
  void aWrapperThatCannotGetMavenIsQuoted() throws Exception {
    script(checkout.resolve("mvnw"), "echo 'Failed to fetch Maven' >&2; exit 1");
    Run run = launch();
    run.failed("The build failed");
    assertThat(run.err()).contains("Failed to fetch Maven");
  }
}
