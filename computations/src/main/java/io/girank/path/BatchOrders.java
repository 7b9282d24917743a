package io.girank.path;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.io.Writable;

/** The orders for each query that runs in a superstep. Public so that Giraph can create it. */
public final class BatchOrders implements Writable {
  final SortedMap<Integer, StepOrders> byLine = new TreeMap<>();

  @Override
  public void write(DataOutput out) throws IOException {
    ByLine.write(out, byLine);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    ByLine.read(in, byLine, line -> new StepOrders());
  }
}
