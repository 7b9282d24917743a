package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import io.girank.api.IndexJob;
import io.girank.api.IndexSummary;
import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.engine.option.Option;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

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
public final class IndexCommand extends Subcommand {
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

  @CommandLine.Option(
      names = "--resume",
      description = "Continue the unfinished build in DIR, with the jobs that it has finished.")
  private boolean resume;

  @CommandLine.Option(
      names = "--links",
      paramLabel = "FILE",
      description = "A link graph; with --tags, links between resources. Repeatable.")
  private List<String> links = new ArrayList<>();

  @CommandLine.Option(
      names = "--tags",
      paramLabel = "FILE",
      description = "Who gave which tag to which resource. Repeatable.")
  private List<String> tags = new ArrayList<>();

  @CommandLine.Option(
      names = "--friends",
      paramLabel = "FILE",
      description = "Links between the users of --tags. Repeatable.")
  private List<String> friends = new ArrayList<>();

  @CommandLine.Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "Titles: rdfs:label triples, or a table of name and label. Repeatable.")
  private List<String> labels = new ArrayList<>();

  @CommandLine.Option(
      names = "--text",
      paramLabel = "FILE",
      description = "Texts: RDF abstracts, or a table of name and text. Repeatable.")
  private List<String> texts = new ArrayList<>();

  @CommandLine.Option(
      names = "--pages",
      paramLabel = "DIR",
      description =
          "A crawl, WARC files, or saved HTML or text files, each named by its node's percent-encoded name. Repeatable.")
  private List<String> pages = new ArrayList<>();

  @CommandLine.Option(
      names = "--shares",
      paramLabel = "FILE",
      description = "A table of name and one count column per service.")
  private List<String> shares = new ArrayList<>();

  @CommandLine.Option(
      names = "--job",
      paramLabel = "DIR",
      description =
          "The -o folder of a finished ranking or distances job, used instead of running it. Repeatable.")
  private List<String> jobs = new ArrayList<>();

  @CommandLine.Mixin private SeedFile seedFile = new SeedFile();
  @CommandLine.Mixin private RunFlags flags = new RunFlags();

  @Override
  public List<Option<?>> options() {
    return IndexJob.to(output).options();
  }

  @Override
  public Integer call() {
    IndexJob job = IndexJob.to(output).listener(terminal);
    forEachGiven(job::with);
    links.forEach(job::links);
    tags.forEach(job::tags);
    friends.forEach(job::friends);
    labels.forEach(job::labels);
    texts.forEach(job::text);
    pages.forEach(job::pages);
    shares.forEach(job::shares);
    jobs.forEach(job::finishedJob);
    seedFile.addTo(job);
    if (overwrite) {
      job.overwrite();
    }
    if (resume) {
      job.resume();
    }
    try (Runner runner = flags.open(terminal)) {
      IndexSummary index = runner.run(job);
      long unlinked = index.unlinkedNodes();
      String bare = unlinked > 0 ? format(" (%,d with only a label or text)", unlinked) : "";
      terminal.message(
          format(
              "Indexed %,d nodes%s with %,d seeds in %s.",
              index.nodes(), bare, index.seeds(), output));
      return index.stoppedShort() ? Exit.NOT_CONVERGED : Exit.DONE;
    }
  }
}
