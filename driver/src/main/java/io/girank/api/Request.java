package io.girank.api;

import static io.girank.output.Sentences.format;

import io.girank.api.event.Listener;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;

/**
 * What a {@link Job}, a {@link LoadJob} and an {@link IndexJob} share: options, and a listener.
 *
 * @param <R> the class itself, so that calls can be chained
 */
public abstract sealed class Request<R extends Request<R>>
    permits Job, CrawlJob, IndexJob, LoadJob {
  private final Configuration values = new Configuration(false);
  Listener listener = Listener.NONE;
  final List<String> seedFiles = new ArrayList<>();
  boolean overwrite;

  Request() {}

  @SuppressWarnings("unchecked") // Each of the permitted classes gives itself as R.
  private R self() {
    return (R) this;
  }

  /** The options that this takes. */
  public abstract List<Option<?>> options();

  /**
   * Sets an option, such as {@code PageRank.DAMPING} or {@code InputOptions.UNDIRECTED}.
   *
   * @throws BadInputException if this takes no such option, or the value is out of range
   */
  public <T> R with(Option<T> option, T value) {
    return with(option.name(), option.spell(value));
  }

  /**
   * Sets an option by the name of its flag, without the hyphens, to what a user would type. A
   * repeatable one takes several values.
   *
   * @throws BadInputException if this takes no such option, or a value is out of range
   */
  public R with(String name, String... texts) {
    Map<String, Option<?>> known = new TreeMap<>();
    options().forEach(option -> known.putIfAbsent(option.name(), option));
    Option<?> option = known.get(name);
    if (option == null) {
      throw new BadInputException(
          format(
              "%s has no option '%s'; it has %s.", this, name, String.join(", ", known.keySet())));
    }
    if (texts.length == 0 && option.arity() != Option.Arity.MANY) {
      throw new BadInputException(option.flag() + " needs a value: " + option.range() + ".");
    }
    if (option.arity() != Option.Arity.MANY && Stream.of(texts).distinct().count() > 1) {
      throw new BadInputException(
          option.flag() + " takes one value, and is given several; keep one.");
    }
    option.set(values, texts);
    return self();
  }

  /** Adds the nodes in a file, one per line, to the seeds of the distances. */
  public R seedFile(String file) {
    seedFiles.add(file);
    return self();
  }

  /** Lets the result replace an earlier one in the output folder, once it is whole. */
  public R overwrite() {
    overwrite = true;
    return self();
  }

  /** Sets who hears of progress and notices. */
  public R listener(Listener listener) {
    this.listener = listener;
    return self();
  }

  /** What to do with an output folder that exists. */
  OutputFolder.Mode mode(boolean resume) {
    if (resume) {
      return OutputFolder.Mode.RESUME;
    }
    return overwrite ? OutputFolder.Mode.OVERWRITE : OutputFolder.Mode.NEW;
  }

  /** Tells that {@code GiraphRunner} has no way to overwrite. */
  void warnOfOverwrite() {
    if (overwrite) {
      listener.notice(
          "GiraphRunner replaces no result; remove the earlier one before you run the line.");
    }
  }

  /** The runner's settings with these options laid over them. */
  GiraphConfiguration settings(Session session) {
    GiraphConfiguration conf = session.newConf();
    values.forEach(value -> conf.set(value.getKey(), value.getValue()));
    return conf;
  }
}
