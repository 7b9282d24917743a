package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts that users run. A script stands in for girank. */
class ShippedScriptsTest {
  /** What bash 3.2 or the BSD tools lack, as macOS ships them. */
  private static final Pattern NOT_ON_MACOS =
      Pattern.compile(
          String.join(
              "|",
              "[@?*+!]\\([^)]*\\|",
              "[=!]= \\S*[@?*+!]\\(",
              "\\b(declare|local|typeset) -\\w*[Aglnu]",
              "\\b(mapfile|readarray|coproc|globstar|lastpipe|inherit_errexit|wait -n)\\b",
              "\\$\\{?(BASHPID|EPOCH)",
              "\\$\\{[\\w@*]+(\\[.*?])?(\\^|,|@\\w}|:\\d*:-\\d)",
              "\\$\\{[@*]}|\\[-\\d+]|\\[\\[ -v |\\|&|&>>|;&|\\{\\w+}[<>]|source <\\(",
              "(?<!command -v |then )\\b(flock|timeout|realpath|nproc|tac|sha\\d+sum|md5sum) ",
              "\\b(readlink -[fem]|sed -[ir]|stat -c|date -d|grep -\\w*P|(cp|mv|ln) -\\w*[Tu])",
              "\\bfind .* -(printf|quit|regextype)",
              "\\b(cp|mv|rm|ln|ls|mkdir|touch|sort|cut|head|tail|wc|xargs|mktemp) --\\w"));

  @TempDir Path folder;

  @Test
  void noneNeedsMoreThanMacOsHas() throws IOException {
    try (Stream<Path> conf = Files.walk(Inputs.ROOT.resolve("conf"))) {
      for (Path script :
          Stream.concat(
                  Stream.of("girank", "driver/src/dist/girank").map(Inputs.ROOT::resolve),
                  conf.filter(file -> file.toString().endsWith(".sh")))
              .toList()) {
        assertThat(Files.readAllLines(script))
            .as(script.toString())
            .filteredOn(line -> !line.strip().startsWith("#"))
            .noneMatch(NOT_ON_MACOS.asPredicate());
      }
    }
  }

  /** A round whose girank notes its arguments, and waits while the file "hold" exists. */
  private Launch round(String... flags) throws IOException {
    Path girank = folder.resolve("girank");
    if (!Files.exists(girank)) {
      Files.writeString(
          girank, "#!/bin/sh\necho \"$*\" >>calls\nwhile [ -e hold ]; do sleep 0.05; done\n");
      assertThat(girank.toFile().setExecutable(true)).isTrue();
    }
    return new Launch(
        folder,
        Map.of("GIRANK", girank.toString()),
        Inputs.ROOT.resolve("conf/refresh.sh"),
        "jdbc:sqlite:site.db",
        "round",
        List.of(flags));
  }

  @Test
  void aRoundGivesEachFlagToItsCommand() throws Exception {
    round("--friends", "sql:friends", "--delay", "0", "--labels=a.tsv").end().ok();
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .anyMatch(call -> call.matches("crawl (?!.*(friends|labels)).* --prune --delay 0"))
        .anyMatch(call -> call.matches("index .* --friends sql:friends --labels=a.tsv"));
  }

  @Test
  void aRunningRoundKeepsAnotherOutAndAKilledOneDoesNot() throws Exception {
    Path hold = Files.createFile(folder.resolve("hold"));
    try (Launch first = round()) {
      first.await(() -> Files.exists(folder.resolve("calls")));
      Run second = round().end();
      assertThat(second.status()).isOne();
      assertThat(second.err()).contains("still running");
      first.handle().destroyForcibly();
    }
    Files.delete(hold);
    // After a restart, a lock's process id may be another program's.
    Files.createFile(folder.resolve("round/refresh.lock.1." + ProcessHandle.current().pid()));
    round().end().ok();
    assertThat(folder.resolve("round")).isDirectoryNotContaining("glob:**/refresh.lock*");
  }
}
