package io.girank.engine.job;

import io.girank.engine.BadInputException;
import org.apache.giraph.master.MasterGlobalCommUsage;
import org.apache.giraph.worker.WorkerBroadcastUsage;
import org.apache.hadoop.io.Writable;

/** The one object that a master hands to each superstep. */
public final class Broadcast {
  private static final String BROADCAST = "instructions";

  private Broadcast() {}

  public static void send(MasterGlobalCommUsage master, Writable instructions) {
    master.broadcast(BROADCAST, instructions);
  }

  /** What the master told this superstep. Its absence means that the job has no girank master. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // As Giraph's getBroadcast.
  public static <T extends Writable> T of(WorkerBroadcastUsage worker) {
    T instructions = worker.getBroadcast(BROADCAST);
    if (instructions == null) {
      throw missingMaster(worker.getClass());
    }
    return instructions;
  }

  public static BadInputException missingMaster(Class<?> computation) {
    return new BadInputException(
        computation.getName()
            + " needs its master compute; name it with -mc (key giraph.masterComputeClass).");
  }
}
