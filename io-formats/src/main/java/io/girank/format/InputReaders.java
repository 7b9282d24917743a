package io.girank.format;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Readers;
import io.girank.engine.master.JobCheck;
import io.girank.engine.node.PlainEdges;
import io.girank.engine.option.Option;
import io.girank.input.InputOptions;
import io.girank.input.plan.InputPlan;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.hadoop.conf.Configuration;

/** The readers, as the computations see them. */
public final class InputReaders implements Readers {
  @Override
  public List<Option<?>> options(InputKind kind) {
    return InputOptions.of(kind);
  }

  @Override
  public Optional<InputKind> plainInput(Configuration job) {
    Class<?> format = GiraphConstants.EDGE_INPUT_FORMAT_CLASS.get(job);
    return format != null && NodeLinkInputFormat.class.isAssignableFrom(format)
        ? Optional.of(
            ReflectionUtils.newInstance(format.asSubclass(NodeLinkInputFormat.class)).inputKind())
        : Optional.empty();
  }

  @Override
  public List<String> prepare(Configuration job) throws IOException {
    // The input format itself refuses a job that names no input.
    Class<?> format = GiraphConstants.EDGE_INPUT_FORMAT_CLASS.get(job);
    if (format != null
        && PieceInputFormat.class.isAssignableFrom(format)
        && !InputPlan.inputs(job).isEmpty()) {
      InputPlan plan = Submission.plan(job);
      if (JobCheck.isPlain(job)) {
        GiraphConstants.INPUT_VERTEX_EDGES_CLASS.set(job, PlainEdges.class);
        job.setBoolean(PlainEdges.MERGES_KEY, plan.mergesDuplicates());
      }
      return plan.notices();
    }
    Submission.start(job);
    return List.of();
  }
}
