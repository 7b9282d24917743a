package io.girank.engine.master;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.Readers;
import java.util.List;
import java.util.Map;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.conf.Configuration;

/** Stands for a Giraph computation of the user's own, which no master of girank's steers. */
final class PlainComputation extends JobMaster<Boolean> {
  @SuppressWarnings("unchecked") // Giraph's key has a raw type.
  PlainComputation(Configuration job) {
    super(
        new Algorithm(
            GiraphConstants.COMPUTATION_CLASS.get(job).getSimpleName(),
            Readers.INSTALLED.flatMap(readers -> readers.plainInput(job)).orElse(InputKind.LINKS),
            GiraphConstants.MASTER_COMPUTE_CLASS.get(job),
            Map.of(
                Layout.NODES,
                (Class<? extends Computation<?, ?, ?, ?, ?>>)
                    GiraphConstants.COMPUTATION_CLASS.get(job)),
            List.of(),
            PlainComputation::check,
            Output.OWN),
        conf -> true);
  }

  private static void check(Configuration job) {
    if (Algorithm.LARGEST_COMPONENT.get(job)) {
      throw new BadInputException(
          "A computation of your own cannot keep the largest component; run components with that option, and give its output folder as girank.keep-nodes.");
    }
  }

  @Override
  protected void steer() {
    throw new IllegalStateException("This master only describes a job.");
  }
}
