package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which Maven {@code ./girank} builds with. Scripts stand in for both, so nothing is built. */
class LauncherTest {
  @TempDir Path checkout;
  private Path tools;

  @BeforeEach
  void makeAPathWithNoMaven() throws Exception {
    Files.copy(Inputs.ROOT.resolve("girank"), checkout.resolve("girank"));
    tools = Files.createDirectory(checkout.resolve("tools"));
    String link = "ln -s $(type -P bash chmod dirname grep mkdir rm tail touch) tools";
    new Launch(checkout, Map.of(), "bash", "-c", link).end().ok();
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

  @Test
  void aWrapperThatCannotGetMavenIsQuoted() throws Exception {
    script(checkout.resolve("mvnw"), "echo 'Failed to fetch Maven' >&2; exit 1");
    Run run = launch();
    run.failed("The build failed");
    assertThat(run.err()).contains("Failed to fetch Maven");
  }
}
