package io.girank.engine.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Writable;

/**
 * What the master learns during a run, as the JSON object that the driver completes to {@code
 * run.json}. It is part of every checkpoint, so masters keep their running figures in it.
 */
public final class RunReport implements Writable {
  public static final ObjectMapper JSON = new ObjectMapper();

  /** The list of sentences that say how each kind of file was read. */
  public static final String READ_AS = "read_as";

  /** The list of sentences that say what the algorithm found. */
  public static final String FINDINGS = "findings";

  /** An object of named figures, which the page of a result shows above its charts. */
  public static final String MEASURES = "measures";

  /** The list of {@link Chart}s. */
  public static final String CHARTS = "charts";

  private ObjectNode facts = JSON.createObjectNode();
  private long lastLap = System.nanoTime();

  public ObjectNode facts() {
    return facts;
  }

  /** Keeps a sentence that the driver shows as a warning. */
  public void notice(String sentence) {
    facts.withArrayProperty("notices").add(sentence);
  }

  /** Keeps a sentence for the summary, formatted as {@link String#format} does. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  public void finding(String format, Object... values) {
    facts.withArrayProperty(FINDINGS).add(String.format(Locale.ROOT, format, values));
  }

  /** Keeps a chart for the result's page. */
  public void chart(Chart chart) {
    facts.withArrayProperty(CHARTS).add(JSON.<JsonNode>valueToTree(chart));
  }

  /** Books the time since the previous lap under {@code phase}. */
  public void lap(String phase) {
    long now = System.nanoTime();
    ObjectNode seconds = facts.withObjectProperty("seconds");
    double total = seconds.path(phase).asDouble() + (now - lastLap) / 1e9;
    seconds.put(phase, Math.round(total * 1e4) / 1e4);
    lastLap = now;
  }

  public void save(Configuration conf) {
    try (OutputStream out = JobNotes.create(conf, JobNotes.REPORT)) {
      out.write(JSON.writeValueAsBytes(facts));
    } catch (IOException e) {
      throw new UncheckedIOException("The run's report cannot be written: " + e.getMessage(), e);
    }
  }

  @Override
  public void write(DataOutput out) throws IOException {
    byte[] json = JSON.writeValueAsBytes(facts);
    Wire.write(out, json, json.length);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    facts = (ObjectNode) JSON.readTree(Wire.readBytes(in));
    lastLap = System.nanoTime();
  }
}
