package io.girank.memory;

import com.google.common.io.ByteStreams;
import com.google.common.reflect.Reflection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.giraph.bsp.CentralizedServiceMaster;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.comm.WorkerClientRequestProcessor;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.Computation;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.master.MasterCompute;
import org.apache.giraph.master.MasterGlobalCommHandler;
import org.apache.giraph.master.SuperstepClasses;
import org.apache.giraph.reducers.ReduceOperation;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.giraph.utils.WritableUtils;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.io.DataOutputBuffer;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.MapContext;
import org.apache.hadoop.mapreduce.counters.GenericCounter;
import org.apache.hadoop.mapreduce.lib.map.WrappedMapper;

/**
 * Stands in for Giraph in a test: runs a job's own master and computations on one thread. Before
 * each superstep everything goes through its bytes, as it would through a checkpoint.
 */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Supersteps {
  final Map<WritableComparable, Vertex> vertices = new TreeMap<>();
  private final ImmutableClassesGiraphConfiguration conf;
  private final Map<String, ReduceOperation> reducers = new HashMap<>();
  private final Map<String, Writable> reduced = new HashMap<>();
  private final Map<String, Writable> broadcasts = new HashMap<>();
  private final List<WritableComparable> removals = new ArrayList<>();
  private Map<WritableComparable, List<Writable>> sent = new TreeMap<>();
  private MasterCompute master;
  private SuperstepClasses classes;
  private long superstep;

  Supersteps(GiraphConfiguration job) {
    conf = new ImmutableClassesGiraphConfiguration<>(job);
  }

  Vertex vertex(WritableComparable id) {
    return vertices.computeIfAbsent(
        id,
        unused -> {
          Vertex vertex = conf.createVertex();
          vertex.initialize(copy(id), conf.createVertexValue());
          return vertex;
        });
  }

  /** Returns the master, once it has halted. */
  MasterCompute run() throws Exception {
    master = conf.createMasterCompute();
    connect();
    master.initialize();
    for (; ; superstep++) {
      MasterCompute restored = conf.createMasterCompute();
      WritableUtils.copyInto(master, restored);
      master = restored;
      connect();
      master.compute();
      if (master.isHalted()) {
        return master;
      }
      classes.verifyTypesMatch(false);
      compute();
    }
  }

  private void compute() throws IOException {
    Map<WritableComparable, List<Writable>> arrived = sent;
    sent = new TreeMap<>();
    removals.forEach(vertices::remove);
    removals.clear();
    arrived.keySet().forEach(this::vertex);
    Computation computation = ReflectionUtils.newInstance(classes.getComputationClass(), conf);
    computation.initialize(
        state(), stub(WorkerClientRequestProcessor.class), null, stub(WorkerGlobalCommUsage.class));
    computation.preSuperstep();
    for (Vertex vertex : vertices.values()) {
      vertex.setValue(copy(vertex.getValue()));
      computation.compute(vertex, arrived.getOrDefault(vertex.getId(), List.of()));
    }
    computation.postSuperstep();
  }

  private GraphState state() {
    return new GraphState(
        superstep, vertices.size(), 0, new WrappedMapper<>().getMapContext(stub(MapContext.class)));
  }

  private void connect() {
    classes = SuperstepClasses.createAndExtractTypes(conf);
    master.setSuperstepClasses(classes);
    master.setGraphState(state());
    master.setMasterService(stub(CentralizedServiceMaster.class));
  }

  private <T> T stub(Class<T> type) {
    return Reflection.newProxy(type, (proxy, method, given) -> answer(method.getName(), given));
  }

  private Object answer(String call, Object[] given) {
    switch (call) {
      case "getCounter" -> {
        return new GenericCounter();
      }
      case "getGlobalCommHandler" -> {
        return new Totals();
      }
      case "getBroadcast" -> {
        return copy(broadcasts.get(given[0]));
      }
      case "reduce" ->
          reduced.compute(
              (String) given[0],
              (name, total) -> reducers.get(name).reduce(total, copy((Writable) given[1])));
      case "sendMessageRequest" -> send(given[0], given[1]);
      case "sendMessageToAllRequest" -> {
        if (given[0] instanceof Vertex<?, ?, ?> vertex) {
          vertex.getEdges().forEach(edge -> send(edge.getTargetVertexId(), given[1]));
        } else {
          ((Iterator<?>) given[0]).forEachRemaining(id -> send(id, given[1]));
        }
      }
      case "removeVertexRequest" -> removals.add(copy((WritableComparable) given[0]));
      default -> throw new UnsupportedOperationException(call);
    }
    return null;
  }

  private void send(Object id, Object message) {
    List<Writable> messages =
        sent.computeIfAbsent(copy((WritableComparable) id), unused -> new ArrayList<>());
    MessageCombiner combiner = classes.getOutgoingMessageClasses().createMessageCombiner(conf);
    if (combiner == null) {
      messages.add(copy((Writable) message));
      return;
    }
    if (messages.isEmpty()) {
      messages.add(combiner.createInitialMessage());
    }
    combiner.combine((WritableComparable) id, messages.get(0), copy((Writable) message));
  }

  private static <T extends Writable> T copy(T value) {
    T copy = (T) ReflectionUtils.newInstance(value.getClass());
    DataOutputBuffer bytes = new DataOutputBuffer();
    try {
      value.write(bytes);
      copy.readFields(ByteStreams.newDataInput(bytes.getData()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  private final class Totals extends MasterGlobalCommHandler {
    Totals() {
      super(null, null);
    }

    @Override
    public <S, R extends Writable> void registerReducer(
        String name, ReduceOperation<S, R> reducer) {
      reducers.put(name, reducer);
      reduced.put(name, reducer.createInitialValue());
    }

    @Override
    public <R extends Writable> R getReduced(String name) {
      return (R) reduced.get(name);
    }

    @Override
    public void broadcast(String name, Writable value) {
      broadcasts.put(name, value);
    }
  }
}
