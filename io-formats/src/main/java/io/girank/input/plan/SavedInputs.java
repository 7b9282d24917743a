package io.girank.input.plan;

import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.engine.option.Option;
import io.girank.engine.saved.Manifest.Trait;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.InputOptions;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.FileFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The saved graphs among a job's inputs.
 *
 * @param others the inputs that are none
 */
public record SavedInputs(List<SavedGraph> graphs, List<String> others) {
  /** Set where a command has loaded the graph for its own jobs, and has told what the load read. */
  public static final Option<Boolean> TOLD = Option.flag("internal.load-is-told", "");

  /** An input is a graph if it finds any file of one. */
  public static SavedInputs of(List<String> inputs, Configuration conf) throws IOException {
    Set<Path> folders = new LinkedHashSet<>();
    List<String> others = new ArrayList<>();
    for (String input : inputs) {
      FileFinder.Found found = FileFinder.of(ArchivePath.of(input, conf).file(), conf);
      List<Path> paths = found.files().stream().map(FileStatus::getPath).toList();
      List<Path> saved =
          paths.stream()
              .filter(path -> SavedGraph.owns(path.getName()))
              .map(Path::getParent)
              .distinct()
              .toList();
      if (saved.isEmpty()) {
        others.add(input);
      } else if (found.named() || !paths.stream().map(Path::getParent).allMatch(saved::contains)) {
        throw new BadInputException(
            input
                + (found.named() ? " is one file of" : " holds other files beside")
                + " the saved graph "
                + FileFinder.shown(saved.get(0))
                + "; give that folder as an input of its own.");
      }
      folders.addAll(saved);
    }
    List<SavedGraph> graphs = new ArrayList<>();
    for (Path folder : folders) {
      graphs.add(SavedGraph.open(conf, folder));
    }
    return new SavedInputs(graphs, others);
  }

  /** Whether any of the graphs has this trait. */
  public boolean has(Trait trait) {
    return graphs.stream().anyMatch(graph -> graph.manifest().has(trait));
  }

  /** Whether a flag has yet to be applied: not if the load of every input has applied it. */
  public boolean needs(Option<?> option, Configuration job) {
    return !others.isEmpty()
        || graphs.isEmpty()
        || graphs.stream().anyMatch(graph -> option.isSet(SavedFlags.remaining(graph, job)));
  }

  /** Has a job spell the names in its options and side files as its graphs do. */
  public void spellNames(Configuration job) {
    for (Option<Boolean> flag :
        List.of(InputOptions.NORMALIZE_IRIS, InputOptions.NORMALIZE_UNICODE)) {
      if (others.isEmpty()
          && !flag.isSet(job)
          && graphs.stream()
              .anyMatch(graph -> Boolean.parseBoolean(graph.manifest().flags().get(flag.name())))) {
        flag.set(job, "true");
      }
    }
  }

  long records() {
    return graphs.stream()
        .mapToLong(graph -> graph.manifest().counts().getOrDefault(InputCounts.RECORDS, 0L))
        .sum();
  }

  long bytes() {
    return graphs.stream()
        .flatMap(graph -> graph.manifest().files().values().stream())
        .mapToLong(Long::longValue)
        .sum();
  }

  /** A piece for each file, since a run checks even those that it has no use for. */
  public List<InputPiece> pieces(int firstIndex) {
    List<InputPiece> pieces = new ArrayList<>();
    for (SavedGraph graph : graphs) {
      ObjLongConsumer<String> add =
          (name, size) -> {
            Path file = new Path(graph.folder(), name);
            pieces.add(InputPiece.ofOwnFile(firstIndex + pieces.size(), file, size));
          };
      add.accept(SavedGraph.MANIFEST, 0);
      graph.manifest().files().forEach(add::accept);
    }
    return pieces;
  }
}
