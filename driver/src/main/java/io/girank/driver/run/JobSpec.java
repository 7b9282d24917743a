package io.girank.driver.run;

import io.girank.block.BlockComputation;
import io.girank.distances.DistancesMaster;
import io.girank.format.BlockLinkInputFormat;
import io.girank.format.BlockTagInputFormat;
import io.girank.format.DistanceOutputFormat;
import io.girank.format.FormatOptions;
import io.girank.format.NodeLinkInputFormat;
import io.girank.format.NodeTagInputFormat;
import io.girank.format.ScoreOutputFormat;
import io.girank.graph.GraphMaster;
import io.girank.graph.Layout;
import io.girank.input.Content;
import io.girank.input.InputOptions;
import io.girank.job.JobMaster;
import io.girank.option.Option;
import io.girank.path.PathComputation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.edge.ArrayListEdges;
import org.apache.giraph.graph.Computation;
import org.apache.giraph.io.EdgeInputFormat;
import org.apache.giraph.io.VertexOutputFormat;

/** The four classes that make a Giraph job, and the options that it takes. */
public record JobSpec(
    String command,
    JobMaster master,
    Class<? extends Computation<?, ?, ?, ?, ?>> computation,
    Class<? extends EdgeInputFormat<?, ?>> inputFormat,
    Class<? extends VertexOutputFormat<?, ?, ?>> outputFormat,
    Content content,
    List<Option<?>> inputOptions) {

  /** The job of a ranking or of seed distances. */
  public static JobSpec of(String command, GraphMaster master, Layout layout) {
    boolean blocks = layout == Layout.BLOCKS;
    boolean tags = master.readsAssignments();
    boolean distances = master instanceof DistancesMaster;
    List<Option<?>> inputOptions =
        new ArrayList<>(tags ? InputOptions.ASSIGNMENT_OPTIONS : InputOptions.LINK_OPTIONS);
    inputOptions.add(FormatOptions.BLOCKS);
    if (distances) {
      inputOptions.remove(InputOptions.WEIGHTED);
    }
    Class<? extends EdgeInputFormat<?, ?>> linkFormat =
        blocks ? BlockLinkInputFormat.class : NodeLinkInputFormat.class;
    Class<? extends EdgeInputFormat<?, ?>> tagFormat =
        blocks ? BlockTagInputFormat.class : NodeTagInputFormat.class;
    return new JobSpec(
        command,
        master,
        master.computation(layout),
        tags ? tagFormat : linkFormat,
        distances ? DistanceOutputFormat.class : ScoreOutputFormat.class,
        tags ? Content.ASSIGNMENTS : Content.LINKS,
        List.copyOf(inputOptions));
  }

  Layout layout() {
    return master instanceof GraphMaster graph && graph.computation(Layout.NODES) == computation
        ? Layout.NODES
        : Layout.BLOCKS;
  }

  /** The algorithm's options, then those of its input. */
  public List<Option<?>> options() {
    return Stream.concat(master.options().stream(), inputOptions.stream()).toList();
  }

  void configure(GiraphConfiguration conf) {
    conf.setComputationClass(computation);
    conf.setMasterComputeClass(master.getClass());
    conf.setEdgeInputFormatClass(inputFormat);
    conf.setVertexOutputFormatClass(outputFormat);
    if (BlockComputation.class.isAssignableFrom(computation)
        || computation == PathComputation.class) {
      // Keeps batches as objects. The default packs them into one array, and copies it as it grows.
      conf.setOutEdgesClass(ArrayListEdges.class);
    }
  }
}
