package io.girank.components;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.Span;
import org.apache.hadoop.io.Text;

/** How many components there are, and the largest. Of several that large, the first by name. */
public final class ComponentCount implements Mergeable<ComponentCount> {
  static final Total<ComponentCount> TOTAL = new Total<>("components", ComponentCount.class);

  private long components;
  private long nodes;
  private long largestSize;
  private final Text largestName = new Text();

  void count(Span name, long size) {
    components++;
    nodes += size;
    offer(name, size);
  }

  private void offer(Span name, long size) {
    if (size > largestSize
        || (size == largestSize && name.compareWith(new Span().set(largestName)) < 0)) {
      largestSize = size;
      largestName.set(name.bytes(), name.start(), name.length());
    }
  }

  public long components() {
    return components;
  }

  /** The nodes of all components. */
  public long nodes() {
    return nodes;
  }

  public long largestSize() {
    return largestSize;
  }

  /** The least name in the largest component. */
  public String largestName() {
    return largestName.toString();
  }

  @Override
  public void add(ComponentCount other) {
    components += other.components;
    nodes += other.nodes;
    offer(new Span().set(other.largestName), other.largestSize);
  }
}
