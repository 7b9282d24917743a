package io.girank.engine.algorithm;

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

  /** What the job reads, if its input format is one of girank's with a vertex per node. */
  Optional<InputKind> plainInput(Configuration job);

  /** Looks at a checked job's input as it is submitted, and gives the notices for the user. */
  List<String> prepare(Configuration job) throws IOException;
}
