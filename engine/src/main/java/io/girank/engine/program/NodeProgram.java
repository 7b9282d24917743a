package io.girank.engine.program;

import static java.lang.Double.longBitsToDouble;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Longs;
import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeMessage;
import io.girank.engine.node.NodeValue;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * A step of a vertex program with a vertex per node. A node keeps nothing of its neighbours, so
 * they tell it their values again in each superstep, unless it goes by changes alone.
 *
 * <p>Where the vertex value is a number, as Giraph's own formats need it, that is the first column,
 * and the node's row waits in a message to itself.
 */
public final class NodeProgram extends NodeComputation<Writable, NodeMessage> {
  private static final int[] ONLY_NODE = {0};

  /** One thread's kernel, and what it hears. */
  private record Run(Kernel kernel, HeardValues in, HeardValues out, boolean resends) {}

  private final Supplier<Run> run = Suppliers.memoize(this::begin);
  private final NodeMessage message = new NodeMessage();

  private Run begin() {
    Kernel kernel = Broadcast.<Kernel>of(this).copy(getConf());
    return new Run(
        kernel,
        new HeardValues(kernel.columns(), ColumnSpec::overIn),
        new HeardValues(kernel.columns(), ColumnSpec::overOut),
        kernel.seesUnchanged());
  }

  @Override
  public void compute(Vertex<Text, Writable, DoubleWritable> node, Iterable<Writable> messages) {
    Run now = run.get();
    Kernel kernel = now.kernel();
    if (!kernel.starts() && !now.resends() && !messages.iterator().hasNext()) {
      return;
    }
    NodeState state = kernel.starts() ? start(kernel, node, messages) : stateOf(kernel, node);
    boolean runs = kernel.scope() == Kernel.Scope.ALL;
    for (Writable any : kernel.starts() ? List.<Writable>of() : messages) {
      NodeMessage heard = (NodeMessage) any;
      runs |= heard.changed;
      if (heard.own != null) {
        state.table = unpack(kernel.columns(), heard.own);
      }
      if (heard.words.length > 0 && (heard.changed || kernel.scope() != Kernel.Scope.CHANGES)) {
        (heard.sender == NodeMessage.Sender.TARGET ? now.out() : now.in()).add(state.table, heard);
      }
    }
    kernel.open(state.table, new VertexFacts(node, state), now.in().take(), now.out().take());
    message.changed = runs && kernel.run(0);
    if (message.changed || now.resends()) {
      tell(now, node, state);
    }
    if (node.getValue() instanceof DoubleWritable number) {
      number.set(longBitsToDouble(state.table.words()[0][0]));
      NodeMessage self = new NodeMessage();
      self.sender = NodeMessage.Sender.SELF;
      self.own = Longs.concat(state.table.words());
      sendMessage(node.getId(), self);
    }
  }

  private static NodeState stateOf(Kernel kernel, Vertex<Text, Writable, DoubleWritable> node) {
    if (node.getValue() instanceof NodeValue value) {
      return value.state(NodeState.class);
    }
    NodeState awaited = new NodeState();
    awaited.table = new Table(kernel.columns(), new long[0][]);
    return awaited;
  }

  private static Table unpack(List<ColumnSpec> columns, long[] row) {
    long[][] words = new long[columns.size()][];
    for (int column = 0, at = 0; column < words.length; at += words[column++].length) {
      words[column] = Arrays.copyOfRange(row, at, at + columns.get(column).width());
    }
    return new Table(columns, words);
  }

  private static NodeState start(
      Kernel kernel, Vertex<Text, Writable, DoubleWritable> node, Iterable<Writable> messages) {
    NodeState state = new NodeState();
    state.table = new Table(kernel.columns(), 1);
    if (Introduce.isNeeded(kernel)) {
      NameList sources = new NameList();
      DoubleArrayList weights = new DoubleArrayList();
      for (Writable any : messages) {
        sources.add(
            new IncomingMessages.Message(0, LongBuffer.wrap(((NodeMessage) any).words[0])).name());
        weights.add(((NodeMessage) any).weight);
      }
      state.inDegree = weights.size();
      if (kernel.readsOutLinks()) {
        state.sources = sources;
        state.weights = weights.toDoubleArray();
      }
    }
    if (node.getValue() instanceof NodeValue value) {
      value.setState(state);
    }
    return state;
  }

  private void tell(Run now, Vertex<Text, Writable, DoubleWritable> node, NodeState state) {
    if (describe(NodeMessage.Sender.SOURCE, now.in(), state.table)
        && (now.kernel().needs(Kernel.Need.SINGLE_LINKS) || message.words[0][0] != 0)) {
      sendAlongLinks(this, node, message);
    }
    if (state.sources != null && describe(NodeMessage.Sender.TARGET, now.out(), state.table)) {
      Span name = new Span();
      for (int link = 0; link < state.weights.length; link++) {
        message.weight = state.weights[link];
        sendMessage(new Text(state.sources.get(link, name).copy()), message);
      }
    }
  }

  /** Fills the message, and returns whether it says anything. */
  private boolean describe(NodeMessage.Sender sender, HeardValues side, Table table) {
    message.sender = sender;
    message.words = new long[side.read.length][];
    Arrays.setAll(message.words, i -> table.encode(side.read[i], ONLY_NODE));
    return side.read.length > 0;
  }

  private static void sendAlongLinks(
      NodeComputation<?, NodeMessage> network,
      Vertex<Text, ?, DoubleWritable> node,
      NodeMessage message) {
    for (Edge<Text, DoubleWritable> link : node.getEdges()) {
      message.weight = link.getValue().get();
      network.sendMessage(link.getTargetVertexId(), message);
    }
  }

  @Override
  public void postSuperstep() {
    Totals.TOTAL.add(this, run.get().kernel().takeTotals());
  }

  /** The superstep before the first: a node tells its name to the target of each link. */
  public static final class Introduce extends NodeComputation<Writable, NodeMessage> {
    static boolean isNeeded(Kernel kernel) {
      return kernel.readsOutLinks() || kernel.needs(Kernel.Need.IN_DEGREES);
    }

    @Override
    public void compute(Vertex<Text, Writable, DoubleWritable> node, Iterable<Writable> none) {
      LongArrayList name = new LongArrayList();
      OutgoingMessages.addName(name, name(node));
      NodeMessage message = new NodeMessage();
      message.words = new long[][] {name.toLongArray()};
      sendAlongLinks(this, node, message);
    }
  }

  /**
   * What a job in the node layout is started with. It tells Giraph the types of the vertices, and
   * the master then runs its own supersteps.
   */
  public abstract static class Start<V extends Writable, M extends Writable>
      extends NodeComputation<V, M> {
    @Override
    public final void compute(Vertex<Text, V, DoubleWritable> node, Iterable<Writable> messages) {
      throw Broadcast.missingMaster(getClass());
    }
  }
}
