package io.girank.engine.node;

import org.apache.giraph.combiner.MessageCombiner;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/** Adds up the numbers bound for one node before they are stored. */
public final class SumCombiner implements MessageCombiner<Text, DoubleWritable> {
  @Override
  public void combine(Text node, DoubleWritable sum, DoubleWritable message) {
    sum.set(sum.get() + message.get());
  }

  @Override
  public DoubleWritable createInitialMessage() {
    return new DoubleWritable();
  }

  /** The sum of a node's messages. */
  public static double sum(Iterable<DoubleWritable> messages) {
    double sum = 0;
    for (DoubleWritable message : messages) {
      sum += message.get();
    }
    return sum;
  }
}
