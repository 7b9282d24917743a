package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.girank.block.Block;
import io.girank.block.Scores;
import io.girank.graph.GraphMaster;
import io.girank.job.JobCheck;
import io.girank.name.Kind;
import io.girank.name.Span;
import io.girank.option.Option;
import io.girank.parse.Tsv;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;

/**
 * Writes a ranking from either layout: rows of name and score, or for a folksonomy of kind, name
 * and score. A score is the shortest decimal that reads back as the same double.
 */
public final class ScoreOutputFormat
    extends PartOutputFormat<WritableComparable<?>, Writable, Writable> {
  @Override
  protected Rows<WritableComparable<?>, Writable, Writable> rows(OutputStream out) {
    boolean kinds =
        JobCheck.check(getConf()) instanceof GraphMaster master && master.readsAssignments();
    Span name = new Span();
    return vertex -> {
      if (vertex.getValue() instanceof Block block) {
        double[] scores = block.state(Scores.class).scores();
        for (int node = 0; node < scores.length; node++) {
          write(out, kinds, block.names().get(node, name), scores[node]);
        }
      } else {
        write(
            out,
            kinds,
            Span.of(((Text) vertex.getId()).copyBytes()),
            ((DoubleWritable) vertex.getValue()).get());
      }
    };
  }

  private static void write(OutputStream out, boolean kinds, Span name, double score)
      throws IOException {
    if (kinds) {
      out.write(Option.spelling(Kind.of(name.bytes()[name.start()])).getBytes(UTF_8));
      out.write('\t');
      name.set(name.bytes(), name.start() + Kind.PREFIX_LENGTH, name.end());
    }
    Tsv.write(out, name);
    out.write('\t');
    out.write(NumberOutput.toString(score, true).getBytes(UTF_8));
    out.write('\n');
  }
}
