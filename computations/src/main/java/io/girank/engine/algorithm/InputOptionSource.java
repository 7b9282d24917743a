package io.girank.engine.algorithm;

import io.girank.engine.option.Option;
import java.util.List;

/**
 * The readers' options. They are declared in a module that the computations cannot see, and found
 * by {@link java.util.ServiceLoader}.
 */
public interface InputOptionSource {
  /** The options that say how to read this kind of input. */
  List<Option<?>> options(InputKind kind);
}
