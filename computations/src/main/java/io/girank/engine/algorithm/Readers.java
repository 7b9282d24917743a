package io.girank.engine.algorithm;

import io.girank.engine.name.NodeNaming;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.hadoop.conf.Configuration;

/**
 * What jobs need from the readers before they start. The readers are in a module that the
 * computations cannot see, so they are found by {@link ServiceLoader}.
 */
public interface Readers {
  /** Empty where only the computations are on the class path. */
  Optional<Readers> INSTALLED =
      ServiceLoader.load(Readers.class, Readers.class.getClassLoader()).findFirst();

  /** The options that say how to read this kind of input. */
  List<Option<?>> options(InputKind kind);

  /**
   * Adds to a job's {@link NodeNaming} what only its files tell: their prefixes, and what else
   * these names may mean.
   */
  void resolveNames(Configuration job, InputKind kind, List<String> names) throws IOException;
}
