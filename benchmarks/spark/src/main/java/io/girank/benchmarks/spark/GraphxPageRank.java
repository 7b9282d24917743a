package io.girank.benchmarks.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.GraphXUtils;
import org.apache.spark.graphx.lib.PageRank;
import org.apache.spark.storage.StorageLevel;
import scala.reflect.ClassTag;

/** GraphX's own loader and PageRank on two cores. It reads names as numbers, with no name table. */
public final class GraphxPageRank {
  private static final int CORES = 2;

  private GraphxPageRank() {}

  /** Arguments: {@code EDGES ITERATIONS FOLDER}. */
  public static void main(String[] args) {
    SparkConf conf =
        new SparkConf()
            .setMaster("local[" + CORES + "]")
            .setAppName("pagerank")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "WARN");
    GraphXUtils.registerKryoClasses(conf);
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      StorageLevel memory = StorageLevel.MEMORY_ONLY();
      Graph<Object, Object> graph =
          GraphLoader.edgeListFile(spark.sc(), args[0], false, CORES, memory, memory);
      ClassTag<Object> ints = ClassTag.Int();
      double nodes = (double) graph.vertices().count();
      PageRank.run(graph, Integer.parseInt(args[1]), 0.15, ints, ints)
          .vertices()
          .toJavaRDD()
          .map(node -> node._1() + "\t" + (Double) node._2() / nodes)
          .saveAsTextFile(args[2]);
    }
  }
}
