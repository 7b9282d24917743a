package io.girank.driver.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.Span;
import io.girank.input.InputOptions;
import io.girank.input.Quoting;
import io.girank.input.parse.LinkSink;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.read.PieceReaders;
import io.girank.search.store.NodeIds;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * The link file over which a folksonomy's distances run: users to their resources and friends, and
 * resources to resources. Tags are left out, since a common tag would bring everything near.
 */
final class UserLinkFile implements Closeable {
  private final Writer out;
  private String previous = "";

  UserLinkFile(Configuration conf, Path file) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(file.getFileSystem(conf).create(file), UTF_8));
  }

  /** Changes a job's settings from those for the user's files to those for this one. */
  static void configure(Configuration job) {
    InputOptions.of(InputKind.LINKS).stream()
        .filter(option -> option != InputOptions.SPLIT_SIZE && option != InputOptions.BLOCKS)
        .forEach(option -> job.unset(option.key()));
    InputOptions.FORMAT.set(job, "edges");
    InputOptions.SEPARATOR.set(job, "comma");
    InputOptions.QUOTES.set(job, "double");
    InputOptions.COLUMNS.set(job, "source,target");
    InputOptions.HEADER.set(job, "no");
    InputOptions.DUPLICATES.set(job, "merge");
  }

  void tagged(String user, String resource) {
    link(NodeIds.USER + user, NodeIds.resource(resource));
  }

  void friends(String user, String friend) {
    link(NodeIds.USER + user, NodeIds.USER + friend);
  }

  /** Adds the links between resources from saved graphs, read as the PageRank job reads them. */
  void addLinks(Configuration conf, List<String> graphs) throws IOException {
    LinkSink sink =
        new LinkSink() {
          @Override
          public void link(Span source, Span target, double weight) {
            UserLinkFile.this.link(
                NodeIds.resource(source.toString()), NodeIds.resource(target.toString()));
          }

          @Override
          public void node(Span name) {}
        };
    PieceReaders readers = new PieceReaders(conf);
    for (InputPiece piece : InputPlan.of(conf, InputKind.LINKS, graphs).pieces(1)) {
      readers.links(piece, sink).readAndClose();
    }
  }

  private void link(String source, String target) {
    String line = Quoting.doubleQuoted(source) + ',' + Quoting.doubleQuoted(target) + '\n';
    // A user's tags for one resource mostly come together.
    if (!line.equals(previous)) {
      try {
        out.write(line);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    previous = line;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
