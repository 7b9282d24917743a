package io.girank.input.read;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Readers;
import io.girank.engine.option.Option;
import io.girank.input.InputOptions;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** The readers, as the computations see them. */
public final class InputReaders implements Readers {
  @Override
  public List<Option<?>> options(InputKind kind) {
    return InputOptions.of(kind);
  }

  @Override
  public void resolveNames(Configuration job, InputKind kind, List<String> names)
      throws IOException {
    NameResolver.resolve(job, kind, names);
  }
}
