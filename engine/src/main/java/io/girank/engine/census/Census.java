package io.girank.engine.census;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.name.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
  private transient NodeNaming naming = NodeNaming.NONE;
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
    int prefix = query.folksonomy() ? Kind.PREFIX_LENGTH : 0;
    String kind = new String(name.bytes(), name.start(), prefix, UTF_8);
    Span bare = new Span().set(name.bytes(), name.start() + prefix, name.end());
    if (!query.asksNearMatches()) {
      query
          .matcher()
          .match(
              bare,
              (wanted, exact) ->
                  match(kind + wanted).offer(exact ? EXACT : ABBREVIATED, name, degree));
      return;
    }
    for (String wanted : query.wanted()) {
      String typed = Names.localPart(wanted.substring(prefix));
      int reach = Names.nearMiss(typed);
      int distance = distance(typed, Names.localPart(bare.toString()), reach);
      if (distance <= reach) {
        // Among equally near names, the better linked one is more likely meant.
        match(wanted).offer(((long) distance << 48) - degree, name, degree);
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

  /** Lets {@link #candidates} fall back on a name's aliases. */
  public Census namedBy(NodeNaming rules) {
    naming = rules;
    return this;
  }

  /**
   * The nodes that {@code wanted} may mean: the one of that very name; else those that it
   * abbreviates; else its aliases.
   */
  public List<Shortlist.Entry> candidates(String wanted) {
    List<Shortlist.Entry> found = named(wanted);
    return !found.isEmpty()
        ? found
        : naming.aliasesOf(wanted).stream()
            .flatMap(alias -> named(alias).stream())
            .distinct()
            .limit(MAX_MATCHES)
            .toList();
  }

  private List<Shortlist.Entry> named(String wanted) {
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
}
