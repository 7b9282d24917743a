package io.girank.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.index.IndexBuild;
import io.girank.driver.index.IndexInputs;
import io.girank.driver.index.IndexJobs;
import io.girank.driver.job.Session;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.List;

/** What to build an index from. It takes most options of the rankings and of the distances. */
public final class IndexJob extends Request<IndexJob> {
  private final String output;
  private final IndexInputs inputs = new IndexInputs();
  private boolean resume;

  private IndexJob(String output) {
    this.output = output;
  }

  /** An index in this folder, which must be on this machine. */
  public static IndexJob to(String folder) {
    return new IndexJob(folder);
  }

  @Override
  public List<Option<?>> options() {
    return IndexJobs.options();
  }

  /** Adds a link graph; with tags, links between resources. */
  public IndexJob links(String file) {
    return add(IndexInputs.Role.LINKS, file);
  }

  /** Adds a folksonomy. */
  public IndexJob tags(String file) {
    return add(IndexInputs.Role.TAGS, file);
  }

  /** Adds links between the folksonomy's users. */
  public IndexJob friends(String file) {
    return add(IndexInputs.Role.FRIENDS, file);
  }

  /** Adds titles. */
  public IndexJob labels(String file) {
    return add(IndexInputs.Role.LABELS, file);
  }

  /** Adds texts. */
  public IndexJob text(String file) {
    return add(IndexInputs.Role.TEXT, file);
  }

  /**
   * Adds a crawl's folder, a WARC file, or a folder of pages named by their nodes' percent-encoded
   * names.
   */
  public IndexJob pages(String folder) {
    return add(IndexInputs.Role.PAGES, folder);
  }

  /** Adds the table of share counts. */
  public IndexJob shares(String file) {
    return add(IndexInputs.Role.SHARES, file);
  }

  /**
   * Adds the output folder of a ranking or of distances, which is used instead of running that job.
   */
  public IndexJob finishedJob(String folder) {
    return add(IndexInputs.Role.JOB, folder);
  }

  /** Continues the unfinished build in the index's folder, with the jobs that it has finished. */
  public IndexJob resume() {
    resume = true;
    return this;
  }

  private IndexJob add(IndexInputs.Role role, String file) {
    inputs.add(role, file);
    return this;
  }

  IndexSummary run(Session session, Notices notices) throws IOException, InterruptedException {
    JsonNode facts =
        IndexBuild.run(session, settings(session), inputs, seedFiles, output, mode(resume));
    return new IndexSummary(facts, notices.all());
  }

  @Override
  public String toString() {
    return "index";
  }
}
