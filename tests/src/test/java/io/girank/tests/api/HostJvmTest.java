package io.girank.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What jobs leave in a JVM that has none of the launcher's options. */
@Tag("slow")
class HostJvmTest {
  @Test
  void fiftyJobsLeaveTheHostAsTheyFoundIt(@TempDir Path folder) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Run host =
        new Launch(
                folder,
                Map.of(
                    "CLASSPATH",
                    Launch.INSTALLED.resolveSibling("../lib/girank-driver.jar")
                        + File.pathSeparator
                        + Inputs.ROOT.resolve("tests/target/test-classes")),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepAlwaysCompactCount=1",
                "-Djava.io.tmpdir=" + temporary,
                Host.class.getName(),
                Inputs.links(folder, "a>b b>c"))
            .end()
            .ok();
    Map<String, String> facts =
        host.out()
            .lines()
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toMap(fact -> fact[0], fact -> fact[1], (first, later) -> later));
    ToLongFunction<String> growth =
        what ->
            Long.parseLong(facts.get("late-" + what)) - Long.parseLong(facts.get("early-" + what));
    assertThat(host.err()).isEmpty();
    assertThat(facts)
        .containsEntry("refused", "49")
        .containsEntry("handler", "true")
        .containsEntry("properties", "equal")
        .hasSize(10);
    assertThat(facts.get("names")).doesNotContain("observer", "netty", "girank", "ZooKeeper");
    assertThat(growth.applyAsLong("threads")).as(host.out()).isLessThanOrEqualTo(0);
    assertThat(growth.applyAsLong("descriptors")).as(host.out()).isLessThanOrEqualTo(0);
    assertThat(growth.applyAsLong("heap")).as(host.out()).isLessThan(2 << 20);
    assertThat(temporary).isEmptyDirectory();
  }
}
