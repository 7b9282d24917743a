package io.girank.driver.command;

import io.girank.distances.DistancesMaster;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.Session;
import io.girank.input.SideFiles;
import io.girank.option.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flag {@code --seed-file}, whose names join those of {@code --seed}. */
public final class SeedFile {
  @CommandLine.Option(
      names = "--seed-file",
      paramLabel = "FILE",
      description = "Measure from the nodes in this file, one per line.")
  private @Nullable String file;

  public void store(Session session, Configuration conf, Terminal terminal) throws IOException {
    if (file != null) {
      List<String> seeds = new ArrayList<>(DistancesMaster.SEED.get(conf));
      new SideFiles(conf, terminal::warning)
          .names(session.inputs(List.of(file)).get(0), seeds::add);
      if (seeds.isEmpty()) {
        throw new BadInputException(file + " names no seed; put one node on each line.");
      }
      DistancesMaster.SEED.set(conf, seeds.toArray(String[]::new));
    }
  }
}
