package io.girank.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Throwables;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.block.BlockIntake;
import io.girank.engine.job.RunReport;
import io.girank.engine.load.Intake;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeIntake;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.edge.ArrayListEdges;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.conf.Configuration;

/**
 * A finished job that ran in memory.
 *
 * @param rows by name
 */
public record MemoryJob(List<List<String>> rows, JsonNode report) {
  /** As a number of blocks, the node layout. */
  public static final int NODES = 0;

  /** Runs an algorithm with settings of the form {@code NAME=VALUE}. */
  @SuppressWarnings("unchecked")
  public static MemoryJob run(
      Algorithm algorithm, int blocks, Consumer<Intake> graph, String... settings) {
    Layout layout = blocks == NODES ? Layout.NODES : Layout.BLOCKS;
    GiraphConfiguration conf = new GiraphConfiguration(new Configuration(false));
    Stream.of(settings)
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> conf.set("girank." + pair[0], pair[1]));
    Algorithm chosen = algorithm.chosen(conf);
    conf.unset("girank.weighted");
    conf.setComputationClass(chosen.computation(layout));
    conf.setMasterComputeClass(chosen.master());
    conf.setOutEdgesClass(ArrayListEdges.class);
    Supersteps job = new Supersteps(conf);
    Intake intake =
        blocks == NODES
            ? new NodeIntake((id, edge) -> job.vertex(id).addEdge(edge), false)
            : new BlockIntake(0, blocks, 1 << 20, (id, edge) -> job.vertex(id).addEdge(edge));
    graph.accept(intake);
    intake.finish();
    try {
      RunReport report = (RunReport) FieldUtils.readField(job.run(), "report", true);
      Rows rows = new Rows();
      Output.VertexRows output = chosen.output().rows(layout, rows);
      for (Vertex<?, ?, ?> vertex : job.vertices.values()) {
        output.write(vertex);
      }
      rows.all.sort(Comparator.comparing(row -> row.get(0)));
      return new MemoryJob(rows.all, report.facts());
    } catch (Exception e) {
      Throwables.throwIfUnchecked(e);
      throw new IllegalStateException(e);
    }
  }

  /** Links such as {@code a>b b>c>0.5}. */
  public static Consumer<Intake> links(String links) {
    return intake ->
        Stream.of(links.split(" "))
            .map(link -> link.split(">"))
            .forEach(
                ends ->
                    intake.link(
                        Span.of(ends[0]),
                        Span.of(ends[1]),
                        ends.length > 2 ? Double.parseDouble(ends[2]) : 1));
  }

  /** Each row's last cell, by its other cells joined with colons. */
  public Map<String, Double> numbers() {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> String.join(":", row.subList(0, row.size() - 1)),
                row -> Double.valueOf(row.get(row.size() - 1))));
  }

  public void hasNumbers(Map<String, Double> expected, double tolerance) {
    assertThat(numbers())
        .containsOnlyKeys(expected.keySet())
        .allSatisfy(
            (name, number) ->
                assertThat(number).as(name).isCloseTo(expected.get(name), within(tolerance)));
  }

  private static final class Rows implements RowWriter {
    final List<List<String>> all = new ArrayList<>();
    private final List<String> row = new ArrayList<>();

    @Override
    public RowWriter text(Span text) {
      row.add(text.toString());
      return this;
    }

    @Override
    public RowWriter real(double number) {
      return text(Span.of(Double.toString(number)));
    }

    @Override
    public RowWriter wholes(int[] numbers) {
      IntStream.of(numbers).mapToObj(Integer::toString).forEach(row::add);
      return this;
    }

    @Override
    public RowWriter escaped(byte[] cells) {
      row.addAll(List.of(new String(cells, UTF_8).split("\t")));
      return this;
    }

    @Override
    public void endRow() {
      all.add(List.copyOf(row));
      row.clear();
    }
  }
}
