package io.girank.driver.job;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.format.BlockLinkInputFormat;
import io.girank.format.BlockTagInputFormat;
import io.girank.format.NodeLinkInputFormat;
import io.girank.format.NodeTagInputFormat;
import io.girank.format.ResultOutputFormat;
import io.girank.format.path.PathInputFormat;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.io.EdgeInputFormat;

/** The four classes that make a Giraph job of an algorithm in a layout. */
public record JobClasses(Algorithm algorithm, Layout layout) {
  /** Loading sets the peak, and a container has a third more than the heap. */
  private static final int BYTES_PER_LINK_IN_BLOCKS = 64;

  private static final int BYTES_PER_LINK_BY_NAME = 400;

  void configure(GiraphConfiguration conf) {
    conf.setComputationClass(algorithm.computation(layout));
    conf.setMasterComputeClass(algorithm.master());
    conf.setEdgeInputFormatClass(inputFormat());
    if (algorithm.output() != Output.GRAPH) {
      conf.setVertexOutputFormatClass(ResultOutputFormat.class);
    }
  }

  private Class<? extends EdgeInputFormat<?, ?>> inputFormat() {
    boolean blocks = layout == Layout.BLOCKS;
    return switch (algorithm.input()) {
      case LINKS -> blocks ? BlockLinkInputFormat.class : NodeLinkInputFormat.class;
      case ASSIGNMENTS -> blocks ? BlockTagInputFormat.class : NodeTagInputFormat.class;
      case TRIPLES -> PathInputFormat.class;
    };
  }

  /** About how much memory all workers together need for so many links. */
  long estimatedBytes(long links) {
    boolean numbered = layout == Layout.BLOCKS && algorithm.input() != InputKind.TRIPLES;
    return links * (numbered ? BYTES_PER_LINK_IN_BLOCKS : BYTES_PER_LINK_BY_NAME);
  }
}
