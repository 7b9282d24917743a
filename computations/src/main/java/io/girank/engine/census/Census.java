package io.girank.engine.census;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.io.Text;

/**
 * The answer to a {@link CensusQuery}. Each thread visits its nodes, and the parts are added up.
 */
public final class Census implements Mergeable<Census> {
  public static final Total<Census> TOTAL = new Total<>("census", Census.class);

  private static final int MAX_MATCHES = 5;
  private static final long EXACT = 0;
  private static final long ABBREVIATED = 1;

  private final Map<String, Shortlist> matches = new HashMap<>();
  private final Shortlist picked;
  private long[] nodesOfKind = new long[Kind.values().length];
  private long nodes;
  private long links;

  /** An empty total. */
  public Census() {
    picked = new Shortlist(0);
  }

  /** An empty part, to {@link #visit} nodes with. */
  public Census(CensusQuery query) {
    picked = new Shortlist(query.picks());
  }

  public void visit(CensusQuery query, Span name, long inLinks, long outLinks) {
    nodes++;
    links += inLinks;
    if (query.folksonomy()) {
      nodesOfKind[Kind.of(name.bytes()[name.start()]).ordinal()]++;
    }
    if (query.picks() > 0) {
      picked.offer(query.pickKey(name, inLinks + outLinks), name, inLinks + outLinks);
    }
    if (!query.wanted().isEmpty()) {
      compare(query, name, inLinks + outLinks);
    }
  }

  private void compare(CensusQuery query, Span name, long degree) {
    String full = name.toString();
    int prefix = query.folksonomy() ? Kind.PREFIX_LENGTH : 0;
    String brief = full.substring(0, prefix) + Names.localPart(full.substring(prefix));
    if (query.asksNearMatches()) {
      for (String wanted : query.wanted()) {
        int reach = 1 + Math.min(Names.localPart(wanted).length() / 4, 3);
        int distance = Math.min(distance(wanted, full, reach), distance(wanted, brief, reach));
        if (distance <= reach) {
          // Among equally near names, the better linked one is more likely meant.
          match(wanted).offer(((long) distance << 48) - degree, name, degree);
        }
      }
    } else {
      if (query.wanted().contains(full)) {
        match(full).offer(EXACT, name, degree);
      }
      if (!brief.equals(full) && query.wanted().contains(brief)) {
        match(brief).offer(ABBREVIATED, name, degree);
      }
    }
  }

  private static int distance(String a, String b, int reach) {
    return Math.abs(a.length() - b.length()) > reach ? Integer.MAX_VALUE : Names.distance(a, b);
  }

  private Shortlist match(String wanted) {
    return matches.computeIfAbsent(wanted, unused -> new Shortlist(MAX_MATCHES));
  }

  public long nodes() {
    return nodes;
  }

  public long nodes(Kind kind) {
    return nodesOfKind[kind.ordinal()];
  }

  public long links() {
    return links;
  }

  /** The picked nodes, best first. */
  public List<Shortlist.Entry> picked() {
    return picked.entries();
  }

  /** The nodes that {@code wanted} may mean: only the one of that very name, if there is one. */
  public List<Shortlist.Entry> candidates(String wanted) {
    List<Shortlist.Entry> found = match(wanted).entries();
    return !found.isEmpty() && found.get(0).name().equals(wanted) ? found.subList(0, 1) : found;
  }

  @Override
  public void add(Census other) {
    nodes += other.nodes;
    links += other.links;
    Arrays.setAll(nodesOfKind, kind -> nodesOfKind[kind] + other.nodesOfKind[kind]);
    picked.add(other.picked);
    other.matches.forEach((wanted, found) -> match(wanted).add(found));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeLong(nodes);
    out.writeLong(links);
    Wire.write(out, nodesOfKind);
    picked.write(out);
    out.writeInt(matches.size());
    for (Map.Entry<String, Shortlist> match : matches.entrySet()) {
      Text.writeString(out, match.getKey());
      match.getValue().write(out);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    nodes = in.readLong();
    links = in.readLong();
    nodesOfKind = Wire.readLongs(in);
    picked.readFields(in);
    matches.clear();
    for (int i = in.readInt(); i > 0; i--) {
      match(Text.readString(in)).readFields(in);
    }
  }
}
