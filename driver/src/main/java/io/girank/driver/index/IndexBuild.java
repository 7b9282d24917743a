package io.girank.driver.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.distances.Distances;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.index.IndexInputs.Role;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.input.InputOptions;
import io.girank.input.plan.SavedInputs;
import io.girank.input.read.FinalNames;
import io.girank.input.read.SideFiles;
import io.girank.output.RunFolder;
import io.girank.pagerank.PageRank;
import io.girank.search.build.IndexBuilder;
import io.girank.socialrank.SocialRank;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Builds one index, from its inputs to its committed folder. */
public final class IndexBuild {
  /** The fact that a ranking which ran for the index did not converge. */
  public static final String STOPPED_SHORT = "stopped_short";

  private static final String STAGED = "result";

  private final Session session;
  private final Listener listener;
  private final IndexInputs inputs;
  private final IndexJobs jobs;

  private IndexBuild(Session session, Configuration settings, IndexInputs inputs, KeptJobs kept)
      throws IOException {
    this.session = session;
    this.listener = session.listener();
    this.inputs = inputs;
    this.jobs = new IndexJobs(session, settings, inputs, kept);
  }

  /** Returns the content of the index's {@code run.json}. */
  public static JsonNode run(
      Session session,
      Configuration settings,
      IndexInputs given,
      List<String> seedFiles,
      String output,
      OutputFolder.Mode mode)
      throws IOException, InterruptedException {
    given.check();
    ObjectNode facts =
        JsonNodeFactory.instance.objectNode().put("girank_version", RunFolder.girankVersion());
    given.describe(facts.putObject("inputs"));
    OutputFolder folder = session.output(local(output, settings), mode, "index");
    IndexInputs inputs = given.resolve(session);
    Configuration flags = new Configuration(settings);
    session.inputs().resolveOptions(settings, seedFiles);
    KeptJobs kept = new KeptJobs(session, folder, given.fingerprint(session, flags, seedFiles));
    new IndexBuild(session, settings, inputs, kept).stage(folder, settings, facts);
    folder.commit(STAGED);
    kept.remove();
    return facts;
  }

  /** Writes the whole index into the work folder, and completes {@code facts}. */
  private void stage(OutputFolder folder, Configuration settings, ObjectNode facts)
      throws IOException, InterruptedException {
    folder.files().delete(new Path(folder.work(), STAGED), true);
    java.nio.file.Path result =
        Files.createDirectories(java.nio.file.Path.of(folder.work().toUri().getPath(), STAGED));
    try (IndexBuilder index =
        new IndexBuilder(
            result, inputs.has(Role.TAGS), InputOptions.LANGUAGE.get(settings), listener::notice)) {
      fill(index);
      jobs.runs().forEach(run -> facts.withArrayProperty("jobs").add(factsToKeep(run)));
      jobs.loads().forEach(run -> facts.withArrayProperty("loads").add(run.facts()));
      index.finish(facts.put(STOPPED_SHORT, jobs.stoppedShort()));
    } finally {
      listener.progress(Progress.of(Progress.Stage.ENDED));
    }
    keepRejectedLines(
        Iterables.concat(jobs.loads(), jobs.runs()), settings, result.resolve(RunFolder.REJECTED));
  }

  /** A job's facts, without the names of inputs that were made for it and go with the session. */
  private JsonNode factsToKeep(RunFolder run) {
    ObjectNode facts = run.facts().deepCopy();
    if (session.isScratch(facts.path("inputs").path(0).asText())) {
      facts.remove("inputs");
    }
    return facts;
  }

  /** Lucene maps its files into memory, so the index is local even if the jobs run on a cluster. */
  private static String local(String output, Configuration conf) {
    if (output.isEmpty() || (output.contains("://") && !output.startsWith("file:"))) {
      throw new BadInputException(
          "An index cannot be written to '" + output + "'; give -o a folder on this machine.");
    }
    boolean local =
        output.startsWith("file:") || "file".equals(FileSystem.getDefaultUri(conf).getScheme());
    return local ? output : "file:" + java.nio.file.Path.of(output).toAbsolutePath();
  }

  /** The user's tables come first, so that one that cannot be read fails before any job runs. */
  private void fill(IndexBuilder index) throws IOException, InterruptedException {
    Configuration links = jobs.conf(PageRank.ALGORITHM);
    SavedInputs saved = SavedInputs.of(inputs.of(Role.LINKS), links);
    saved.spellNames(links);
    FinalNames names = new FinalNames(links, saved);
    inputs.readTables(new SideFiles(links, listener::notice), names, index);
    boolean folksonomy = inputs.has(Role.TAGS);
    if (folksonomy) {
      readFolksonomy(index);
      copyLinks(links, index);
    }
    jobs.rank();
    if (folksonomy) {
      index.baseline(jobs.baseline());
    }
    if ((folksonomy || inputs.has(Role.LINKS)) && jobs.lacks(Distances.ALGORITHM)) {
      GiraphConfiguration conf = jobs.conf(Distances.ALGORITHM);
      jobs.runDistances(
          conf,
          folksonomy
              ? List.of(UserLinkFile.write(index, session.scratchFolder(), conf))
              : jobs.graph(Role.LINKS));
    }
    listener.progress(Progress.of(Progress.Stage.INDEXING));
    for (RunFolder run : jobs.runs()) {
      index.job(run);
    }
    // Only now, so that the names do not share the heap with the jobs.
    if (!folksonomy) {
      copyLinks(links, index);
    }
    new PageInputs(names, index, listener).read(inputs.of(Role.PAGES), links);
  }

  private void copyLinks(Configuration conf, IndexBuilder index)
      throws IOException, InterruptedException {
    if (inputs.has(Role.LINKS)) {
      SavedLinks.copy(conf, jobs.graph(Role.LINKS), index);
    }
  }

  private void readFolksonomy(IndexBuilder index) throws IOException, InterruptedException {
    SideFiles files = new SideFiles(jobs.conf(SocialRank.ALGORITHM), listener::notice);
    for (String tags : jobs.graph(Role.TAGS)) {
      files.assignments(
          tags,
          (user, tag, resource) ->
              index.assignment(user.toString(), tag.toString(), resource.toString()));
    }
    for (String friends : inputs.of(Role.FRIENDS)) {
      files.pairs(friends, index::friends);
    }
  }

  /** Jobs that read the same file list the same lines, under the same header. */
  private static void keepRejectedLines(
      Iterable<RunFolder> runs, Configuration conf, java.nio.file.Path target) throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    for (RunFolder run : runs) {
      Path file = new Path(run.path(), RunFolder.REJECTED);
      FileSystem files = file.getFileSystem(conf);
      if (files.exists(file)) {
        try (InputStream in = files.open(file)) {
          new String(in.readAllBytes(), UTF_8).lines().forEach(lines::add);
        }
      }
    }
    if (!lines.isEmpty()) {
      Files.write(target, lines);
    }
  }
}
