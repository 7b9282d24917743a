package io.girank.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import io.girank.engine.name.Span;
import io.girank.path.query.PathQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.io.Writable;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;

/**
 * Runs the job's readers, blocks and master in a plain loop, with two splits. Everything is written
 * and read again between supersteps, as if each were resumed from a checkpoint.
 */
final class Simulation {
  private final QueryBatch batch;
  private final PathBlock[] blocks;
  private BatchProgress master;
  private int supersteps;
  private long mostSent;

  Simulation(List<Triple> triples, String query, Cycles cycles, int blockCount, long maxPaths) {
    this(triples, Map.of(BatchQuery.ALONE, query), cycles, blockCount, maxPaths);
  }

  Simulation(
      List<Triple> triples,
      Map<Integer, String> queries,
      Cycles cycles,
      int blockCount,
      long maxPaths) {
    batch =
        new QueryBatch(
            new TreeMap<>(queries), text -> new QueryPlan(PathQuery.parse(text), cycles, maxPaths));
    blocks = new PathBlock[blockCount];
    master = new BatchProgress(batch);
    read(triples);
    List<List<Packet>> inboxes = mailboxes();
    for (boolean more = true; more; supersteps++) {
      List<List<Packet>> outboxes = mailboxes();
      BatchOutcome total = new BatchOutcome();
      BatchInstructions instructions = copy(master.instructions(), new BatchInstructions());
      for (int id = 0; id < blockCount; id++) {
        BatchOutcome outcome =
            blocks[id].advance(
                batch,
                instructions,
                id,
                inboxes.get(id),
                (packet, to) -> outboxes.get(to).add(copy(packet, new Packet())));
        total.add(copy(outcome, new BatchOutcome()));
        blocks[id] = copy(blocks[id], new PathBlock());
      }
      mostSent = Math.max(mostSent, total.of(BatchQuery.ALONE).sent);
      more = master.advance(total);
      master = copy(master, new BatchProgress(batch));
      inboxes = outboxes;
    }
  }

  static Simulation of(List<Triple> triples, String query, Cycles cycles) {
    return new Simulation(triples, query, cycles, 3, 1_000_000);
  }

  private void read(List<Triple> triples) {
    List<List<Packet>> kept = mailboxes();
    NamesSeen namesSeen = new NamesSeen();
    int half = triples.size() / 2;
    for (List<Triple> split :
        List.of(triples.subList(0, half), triples.subList(half, triples.size()))) {
      TripleSelector selector =
          new TripleSelector(batch, blocks.length, (packet, to) -> kept.get(to).add(packet));
      for (Triple triple : split) {
        Span predicate = Span.of(text(triple.getPredicate()));
        if (selector.wants(predicate)) {
          Node object = triple.getObject();
          selector.triple(
              Span.of(text(triple.getSubject())),
              predicate,
              Span.of(text(object)),
              object.isLiteral());
        }
      }
      namesSeen.add(copy(selector.finish(), new NamesSeen()));
    }
    namesSeen.require(batch);
    for (int id = 0; id < blocks.length; id++) {
      blocks[id] = new PathBlock();
      blocks[id].links.load(kept.get(id));
    }
  }

  static String text(Node node) {
    return node.isURI() ? node.getURI() : NodeFmtLib.strNT(node);
  }

  private List<List<Packet>> mailboxes() {
    return Stream.<List<Packet>>generate(ArrayList::new).limit(blocks.length).toList();
  }

  private static <T extends Writable> T copy(T from, T to) {
    try {
      ByteArrayDataOutput out = ByteStreams.newDataOutput();
      from.write(out);
      to.readFields(ByteStreams.newDataInput(out.toByteArray()));
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The blocks' lines, merged as the command line merges them. */
  List<String> lines() {

    List<String> lines = new ArrayList<>();
    LinesOutput.merged(List.of(blocks))
        .forEachRemaining(line -> lines.add(new String(line, UTF_8)));
    return lines;
  }

  QueryProgress master() {
    return master.of(BatchQuery.ALONE);
  }

  int supersteps() {
    return supersteps;
  }

  long mostSent() {
    return mostSent;
  }
}
