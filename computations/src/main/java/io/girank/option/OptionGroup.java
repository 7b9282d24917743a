package io.girank.option;

import java.util.List;

/**
 * Options that any job accepts, declared in a module that the computations cannot see. Groups are
 * found by {@link java.util.ServiceLoader}, so that a job can tell them from mistyped keys.
 */
public interface OptionGroup {
  List<Option<?>> options();
}
