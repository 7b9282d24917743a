package io.girank.engine.program;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Broadcast;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IntWritable;

/** A step of a vertex program with a vertex per block. */
public class BlockProgram extends BlockComputation {
  @Override
  public final void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    Kernel kernel = Broadcast.<Kernel>of(this).copy(getConf());
    int id = vertex.getId().get();
    List<Parcel.Content> received = Parcel.bySender(parcels);
    if (runsAlone(getTotalNumVertices(), getConf())
        && !kernel.scopes().contains(Kernel.Scope.ALL)) {
      runToTheEnd(kernel, id, vertex.getValue(), received);
    } else {
      BlockState.step(
          kernel,
          id,
          vertex.getValue(),
          received,
          (to, parcel) -> sendMessage(new IntWritable(to), parcel));
      Totals.TOTAL.add(this, kernel.takeTotals());
    }
  }

  /**
   * Whether a graph's one block may take all steps that go by changes in a single superstep.
   * Checkpoints lie between supersteps, so a job that saves them goes step by step.
   */
  public static boolean runsAlone(long blocks, Configuration conf) {
    return blocks == 1
        && GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) == 0
        && conf.get(GiraphConstants.RESTART_SUPERSTEP) == null
        && GiraphConstants.RESTART_JOB_ID.get(conf) == null;
  }

  private void runToTheEnd(Kernel kernel, int id, Block block, List<Parcel.Content> first) {
    List<Parcel.Content> received = first;
    do {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      List<Parcel.Content> sent = new ArrayList<>();
      BlockState.step(kernel, id, block, received, (to, parcel) -> sent.add(parcel.content()));
      received = sent;
    } while (kernel.advance(kernel.takeTotals()));
    Totals end = new Totals();
    end.finished = kernel;
    Totals.TOTAL.add(this, end);
  }

  /** The superstep before the first. */
  public static final class TurnLinks extends BlockComputation {
    @Override
    public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none) {
      BlockState.turnLinks(
          vertex.getId().get(),
          vertex.getValue(),
          (to, parcel) -> sendMessage(new IntWritable(to), parcel));
    }
  }
}
