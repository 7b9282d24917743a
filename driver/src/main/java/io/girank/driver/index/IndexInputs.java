package io.girank.driver.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.driver.job.Fingerprint;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import io.girank.input.SideFileOptions;
import io.girank.input.find.SideFileNames;
import io.girank.input.read.FinalNames;
import io.girank.input.read.LabelSink;
import io.girank.input.read.SideFiles;
import io.girank.search.build.IndexBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;

/** The files that an index is made from. */
public final class IndexInputs {
  /** What a file is for. Each is spelt as its flag. */
  public enum Role {
    FRIENDS,
    JOB,
    LABELS,
    LINKS,
    PAGES,
    SHARES,
    TAGS,
    TEXT
  }

  private final Map<Role, List<String>> files = new EnumMap<>(Role.class);

  public void add(Role role, String file) {
    files.computeIfAbsent(role, unused -> new ArrayList<>()).add(file);
  }

  List<String> of(Role role) {
    return files.getOrDefault(role, List.of());
  }

  boolean has(Role role) {
    return !of(role).isEmpty();
  }

  /** Refuses what can be refused without reading. */
  void check() {
    if (Stream.of(Role.LINKS, Role.TAGS, Role.LABELS, Role.TEXT, Role.PAGES, Role.JOB)
        .noneMatch(this::has)) {
      throw new BadInputException(
          "There is nothing to index; give --links, --tags, --labels, --text, --pages or --job.");
    }
    if (has(Role.FRIENDS) && !has(Role.TAGS)) {
      throw new BadInputException(
          "--friends joins the users of --tags; to search a social network itself, give it as --links.");
    }
    if (of(Role.SHARES).size() > 1) {
      throw new BadInputException("--shares takes one table; give each service a column in it.");
    }
    of(Role.PAGES).forEach(PageInputs::check);
  }

  /** The inputs as the user named them, for {@code run.json}. */
  void describe(ObjectNode facts) {
    files.forEach((role, names) -> names.forEach(facts.putArray(Option.spelling(role))::add));
  }

  /**
   * These inputs with standard input and pipes saved to files, since most are read more than once.
   */
  IndexInputs resolve(Session session) throws IOException {
    IndexInputs resolved = new IndexInputs();
    for (Role role : files.keySet()) {
      resolved.files.put(
          role,
          role == Role.JOB || role == Role.PAGES ? of(role) : session.inputs().resolve(of(role)));
    }
    return resolved;
  }

  /**
   * What the jobs depend on, or nothing if some of it cannot be found again. Labels, texts and
   * pages are read by each build, and may change.
   *
   * @param settings the flags as the user gave them
   */
  Optional<Fingerprint> fingerprint(Session session, Configuration settings, List<String> seedFiles)
      throws IOException {
    Map<String, String> flags = new TreeMap<>();
    List<String> names = new ArrayList<>();
    for (Role role : List.of(Role.LINKS, Role.TAGS, Role.FRIENDS, Role.JOB)) {
      if (has(role)) {
        flags.put("--" + Option.spelling(role), String.join(" ", of(role)));
        names.addAll(of(role));
      }
    }
    SideFileOptions.ALL.forEach(option -> names.addAll(SideFileNames.of(option, settings)));
    names.addAll(seedFiles);
    List<FileStatus> found = new ArrayList<>();
    for (String name : names) {
      if (!found.addAll(session.inputs().originals(name))) {
        return Optional.empty();
      }
    }
    return Optional.of(Fingerprint.of("index", IndexJobs.options(), settings, flags, found));
  }

  /** Reads labels, texts and share counts. What a redirect has goes to its target. */
  void readTables(SideFiles sideFiles, FinalNames graph, IndexBuilder index) throws IOException {
    inOrderOfLanguage(
        of(Role.LABELS),
        sideFiles::labels,
        (name, label, preference) -> {
          String target = graph.of(name);
          if (target.equals(name)) {
            index.label(name, label);
          } else {
            index.alias(target, label);
          }
        });
    Map<String, Integer> taken = new HashMap<>();
    inOrderOfLanguage(
        of(Role.TEXT),
        sideFiles::texts,
        (name, text, preference) -> {
          if (taken.merge(name, preference, Math::min) == preference) {
            index.text(graph.of(name), text);
          }
        });
    for (String file : of(Role.SHARES)) {
      sideFiles.shares(file, (name, counts) -> index.shares(graph.of(name), counts));
    }
  }

  private interface Source {
    void read(String file, LabelSink values) throws IOException;
  }

  /** Reads the files once for each preference that occurs, the first time to see which do. */
  private static void inOrderOfLanguage(List<String> files, Source source, LabelSink values)
      throws IOException {
    BitSet occurring = BitSet.valueOf(new long[] {1});
    for (int pass = 0; pass >= 0; pass = occurring.nextSetBit(pass + 1)) {
      int wanted = pass;
      for (String file : files) {
        source.read(
            file,
            (name, text, preference) -> {
              occurring.set(preference);
              if (preference == wanted) {
                values.accept(name, text, preference);
              }
            });
      }
    }
  }
}
