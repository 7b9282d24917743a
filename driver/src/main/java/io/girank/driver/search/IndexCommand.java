package io.girank.driver.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.driver.command.Flags;
import io.girank.driver.command.SeedFile;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.Installation;
import io.girank.driver.run.OutputFolder;
import io.girank.driver.run.RunFlags;
import io.girank.driver.run.Session;
import io.girank.input.PieceReaders;
import io.girank.input.SideFiles;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.output.RunFolder;
import io.girank.search.IndexBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code girank index}. */
@Command(
    description =
        "Build a search index: run the jobs that the inputs allow, and join them with text.",
    footer = {
      "  girank index -o wiki --links page-links.ttl.bz2 --labels labels.ttl.bz2 --text abstracts.ttl.bz2",
      "  girank index -o music --tags user_taggedartists.dat --tag-names tags.dat --labels artists.dat \\",
      "      --friends user_friends.dat",
      "  girank index -o wiki --job ranks --job distances --labels labels.ttl.bz2"
    })
public final class IndexCommand implements Callable<Integer>, Flags.Declaring {

  private final Terminal terminal;

  @CommandLine.Spec private @Nullable CommandSpec command;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The index's folder, on this machine.")
  private String output = "";

  @CommandLine.Option(
      names = "--overwrite",
      description = "Replace an earlier index in DIR, once the new one is whole.")
  private boolean overwrite;

  @CommandLine.Mixin private IndexInputs inputs = new IndexInputs();
  @CommandLine.Mixin private SeedFile seedFile = new SeedFile();
  @CommandLine.Mixin private RunFlags flags = new RunFlags();

  public IndexCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public List<Option<?>> options() {
    return IndexJobs.options();
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    inputs.check();
    ObjectNode facts =
        JsonNodeFactory.instance.objectNode().put("girank_version", Installation.version());
    inputs.describe(facts.putObject("inputs"));
    try (Session session = Session.open(terminal, flags)) {
      Configuration settings = session.newConf();
      Flags.store(requireNonNull(command), options(), settings);
      OutputFolder folder = session.output(localOutput(settings), OutputFolder.Claim.of(overwrite));
      inputs.resolve(session);
      seedFile.store(session, settings, terminal);
      IndexJobs jobs = new IndexJobs(session, terminal, settings, inputs);
      java.nio.file.Path result = java.nio.file.Path.of(folder.result().toUri().getPath());
      try (IndexBuilder index =
          new IndexBuilder(result, !inputs.tags.isEmpty(), terminal::warning)) {
        fill(index, session, jobs);
        jobs.runs().forEach(run -> facts.withArrayProperty("jobs").add(run.facts()));
        terminal.progress("Writing the index");
        index.finish(facts);
      }
      keepRejectedLines(jobs.runs(), settings, result.resolve(RunFolder.REJECTED));
      folder.commit();
      long unlinked = facts.path("unlinked_nodes").asLong();
      terminal.info(
          String.format(
              Locale.ROOT,
              "Indexed %,d nodes%s with %,d seeds in %s.",
              facts.path("nodes").asLong(),
              unlinked > 0
                  ? String.format(Locale.ROOT, " (%,d with only a label or text)", unlinked)
                  : "",
              facts.path("seeds").asLong(),
              output));
      return jobs.status();
    }
  }

  /** Lucene maps its files into memory, so the index is local even if the jobs run on a cluster. */
  private String localOutput(Configuration conf) {
    if (output.isEmpty() || (output.contains("://") && !output.startsWith("file:"))) {
      throw new BadInputException(
          "An index cannot be written to '" + output + "'; give -o a folder on this machine.");
    }
    boolean local =
        output.startsWith("file:") || "file".equals(FileSystem.getDefaultUri(conf).getScheme());
    return local ? output : "file:" + java.nio.file.Path.of(output).toAbsolutePath();
  }

  /** The user's tables come first, so that one that cannot be read fails before any job runs. */
  private void fill(IndexBuilder index, Session session, IndexJobs jobs)
      throws IOException, InterruptedException {
    Configuration links = jobs.conf(IndexJobs.PAGERANK);
    PieceReaders graph = new PieceReaders(links);
    inputs.readTables(new SideFiles(links, terminal::warning), graph, index);
    GiraphConfiguration distances = jobs.conf(IndexJobs.DISTANCES);
    List<String> paths = inputs.links;
    if (!inputs.tags.isEmpty()) {
      paths = List.of(readFolksonomy(index, session.scratchFolder(), jobs).toString());
      PeopleGraph.configure(distances);
    }
    jobs.rank();
    if (!paths.isEmpty() && jobs.lacks(IndexJobs.DISTANCES)) {
      jobs.measure(distances, paths);
    }
    for (RunFolder run : jobs.runs()) {
      terminal.progress("Reading the result of " + run.facts().path("command").asText());
      index.job(run);
    }
    inputs.readPages(graph, index, terminal::warning);
  }

  /** Gives the index its tags, and returns the link file for the distances job. */
  private Path readFolksonomy(IndexBuilder index, Path scratch, IndexJobs jobs) throws IOException {
    Configuration conf = jobs.conf(IndexJobs.SOCIALRANK);
    SideFiles files = new SideFiles(conf, terminal::warning);
    Path file = new Path(scratch, "people.csv");
    try (PeopleGraph graph = new PeopleGraph(conf, file)) {
      for (String tags : inputs.tags) {
        files.assignments(
            tags,
            (user, tag, resource) -> {
              index.assignment(user.toString(), tag.toString(), resource.toString());
              graph.tagged(user.toString(), resource.toString());
            });
      }
      for (String friends : inputs.friends) {
        files.pairs(friends, graph::friends);
      }
      if (!inputs.links.isEmpty()) {
        graph.addLinks(
            jobs.conf(IndexJobs.PAGERANK),
            inputs.links,
            new Path(scratch, "notes"),
            terminal::warning);
      }
    }
    return file;
  }

  /** Jobs that read the same file list the same lines, under the same header. */
  private static void keepRejectedLines(
      List<RunFolder> runs, Configuration conf, java.nio.file.Path target) throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    for (RunFolder run : runs) {
      Path file = new Path(run.path(), RunFolder.REJECTED);
      FileSystem files = file.getFileSystem(conf);
      if (files.exists(file)) {
        try (BufferedReader in =
            new BufferedReader(new InputStreamReader(files.open(file), UTF_8))) {
          in.lines().forEach(lines::add);
        }
      }
    }
    if (!lines.isEmpty()) {
      Files.write(target, lines);
    }
  }
}
