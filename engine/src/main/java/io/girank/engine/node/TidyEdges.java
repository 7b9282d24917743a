package io.girank.engine.node;

import io.girank.engine.BadInputException;
import io.girank.engine.job.Broadcast;
import io.girank.engine.load.LoadInstructions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * The node layout's first superstep. It merges repeats, counts a folksonomy's pair weights and
 * greets every target, which makes Giraph create the nodes that have no out-links. The greetings
 * add up to each node's number of in-links.
 */
public final class TidyEdges
    extends BasicComputation<Text, Writable, DoubleWritable, DoubleWritable> {
  private final DoubleWritable greeting = new DoubleWritable();

  @Override
  public void compute(Vertex<Text, Writable, DoubleWritable> node, Iterable<DoubleWritable> none) {
    Set<Byte> markers = new HashSet<>();
    List<Edge<Text, DoubleWritable>> kept =
        tidy(
            node.getId(),
            node.getEdges(),
            Broadcast.<LoadInstructions>of(this).mergesDuplicates(),
            (marker, value) -> {
              markers.add(marker);
              if (marker == NodeIntake.SCORE) {
                ((DoubleWritable) node.getValue()).set(value);
              }
            });
    if (markers.contains(NodeIntake.DECLARED)) {
      greet(node.getId(), 0);
    }
    boolean folksonomy = markers.contains(NodeIntake.ASSIGNED);
    kept.forEach(edge -> greet(edge.getTargetVertexId(), folksonomy ? edge.getValue().get() : 1));
    node.setEdges(kept);
  }

  /**
   * A node's links, from what {@link NodeIntake} has made. {@code markers} is shown the other
   * edges.
   */
  static List<Edge<Text, DoubleWritable>> tidy(
      Object source,
      Iterable<Edge<Text, DoubleWritable>> edges,
      boolean merge,
      BiConsumer<Byte, Double> markers) {
    List<Edge<Text, DoubleWritable>> kept = new ArrayList<>();
    Map<Text, Double> merged = new LinkedHashMap<>();
    Set<Text> assignments = new LinkedHashSet<>();
    for (Edge<Text, DoubleWritable> edge : edges) {
      Text target = new Text(edge.getTargetVertexId());
      double value = edge.getValue().get();
      switch (target.getLength() == 0 ? 0 : target.getBytes()[0]) {
        case NodeIntake.DECLARED, NodeIntake.SCORE -> markers.accept(target.getBytes()[0], value);
        case NodeIntake.ASSIGNED -> {
          markers.accept(NodeIntake.ASSIGNED, value);
          assignments.add(target);
        }
        default -> {
          if (!(value >= 0 && Double.isFinite(value))) {
            throw new BadInputException(
                "The link from "
                    + source
                    + " to "
                    + target
                    + " weighs "
                    + value
                    + "; weights must be finite and not negative.");
          }
          if (merge) {
            merged.merge(target, value, Math::max);
          } else {
            kept.add(edge(target, value));
          }
        }
      }
    }
    merged.forEach((target, weight) -> kept.add(edge(target, weight)));
    pairWeights(assignments).forEach((target, weight) -> kept.add(edge(target, weight)));
    return kept;
  }

  /** How many of a node's distinct assignments each neighbour takes part in. */
  private static Map<Text, Double> pairWeights(Set<Text> assignments) {
    Map<Text, Double> weights = new LinkedHashMap<>();
    for (Text pair : assignments) {
      byte[] bytes = pair.getBytes();
      int cut = 1;
      while (bytes[cut] != NodeIntake.ASSIGNED) {
        cut++;
      }
      weights.merge(new Text(Arrays.copyOfRange(bytes, 1, cut)), 1.0, Double::sum);
      weights.merge(
          new Text(Arrays.copyOfRange(bytes, cut + 1, pair.getLength())), 1.0, Double::sum);
    }
    return weights;
  }

  private void greet(Text target, double links) {
    greeting.set(links);
    sendMessage(target, greeting);
  }

  private static Edge<Text, DoubleWritable> edge(Text target, double weight) {
    return EdgeFactory.create(target, new DoubleWritable(weight));
  }
}
