package io.girank.engine.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.giraph.master.MasterGlobalCommUsage;
import org.apache.giraph.reducers.ReduceOperation;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.giraph.utils.WritableUtils;
import org.apache.giraph.worker.WorkerReduceUsage;
import org.jspecify.annotations.Nullable;

/** A typed aggregator: the master opens it, a superstep adds to it, and the master reads it. */
public final class Total<T extends Mergeable<T>> {
  private final String name;
  private final Class<T> type;

  public Total(String name, Class<T> type) {
    this.name = name;
    this.type = type;
  }

  /** Makes the aggregator available, empty, to the coming superstep. */
  public void open(MasterGlobalCommUsage master) {
    master.registerReducer(name, new Merge<>(type));
  }

  public void add(WorkerReduceUsage worker, T part) {
    worker.reduce(name, part);
  }

  /** The sum over the superstep that has just ended. */
  public T read(MasterGlobalCommUsage master) {
    return master.getReduced(name);
  }

  /** Public only so that Giraph can create it. */
  public static final class Merge<T extends Mergeable<T>> implements ReduceOperation<T, T> {
    private @Nullable Class<T> type;

    public Merge() {}

    Merge(Class<T> type) {
      this.type = type;
    }

    @Override
    public T createInitialValue() {
      return ReflectionUtils.newInstance(type);
    }

    @Override
    public T reduce(T total, T part) {
      total.add(part);
      return total;
    }

    @Override
    public T reduceMerge(T total, T part) {
      return reduce(total, part);
    }

    @Override
    public void write(DataOutput out) throws IOException {
      WritableUtils.writeClass(type, out);
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      type = WritableUtils.readClass(in);
    }
  }
}
