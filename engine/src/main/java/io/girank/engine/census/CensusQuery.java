package io.girank.engine.census;

import com.google.common.collect.Streams;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameMatcher;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;
import org.jspecify.annotations.Nullable;

/** What a master wants to know about the nodes before its algorithm starts. */
public final class CensusQuery implements Writable {

  private Set<String> wanted = new LinkedHashSet<>();
  private @Nullable NameMatcher matcher;
  private NodeNaming naming = NodeNaming.NONE;
  private boolean folksonomy;
  private boolean nearMatches;
  private Selection pick = Selection.DEGREE;
  private int picks;
  private long randomSeed;

  /** Also looks for the nodes with these names, or with these local parts. */
  public CensusQuery lookUp(Collection<String> names) {
    wanted.addAll(names);
    return this;
  }

  /** Also picks {@code count} nodes. */
  public CensusQuery pick(int count, Selection how, long seed) {
    picks = count;
    pick = how;
    randomSeed = seed;
    return this;
  }

  /** Lets the names that are looked up have prefixes and aliases. */
  public CensusQuery namedBy(NodeNaming rules) {
    naming = rules;
    matcher = null;
    return this;
  }

  /**
   * For a worker, whose names include the aliases: matches nodes without the prefix of their kind.
   */
  synchronized NameMatcher matcher() {
    if (matcher == null) {
      matcher =
          new NameMatcher(
              wanted.stream()
                  .map(name -> name.substring(folksonomy ? Kind.PREFIX_LENGTH : 0))
                  .toList(),
              naming);
    }
    return matcher;
  }

  /** Says that names start with their {@link Kind}. */
  public CensusQuery ofFolksonomy() {
    folksonomy = true;
    return this;
  }

  /** The follow-up query about a name that no node has. */
  public CensusQuery nearMatchesOf(String name) {
    CensusQuery followUp = new CensusQuery().lookUp(List.of(name));
    followUp.folksonomy = folksonomy;
    followUp.nearMatches = true;
    return followUp;
  }

  /** Whether this is a follow-up, which runs one superstep later than the first query. */
  public boolean asksNearMatches() {
    return nearMatches;
  }

  public Set<String> wanted() {
    return wanted;
  }

  boolean folksonomy() {
    return folksonomy;
  }

  int picks() {
    return picks;
  }

  long pickKey(Span name, long degree) {
    return pick == Selection.DEGREE
        ? -degree
        : NameHash.mix(NameHash.of(name) ^ NameHash.mix(randomSeed));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Wire.writeStrings(
        out,
        wanted.stream()
            .flatMap(name -> Stream.concat(Stream.of(name), naming.aliasesOf(name).stream()))
            .toList());
    Wire.writeStrings(out, naming.prefixes().keySet());
    Wire.writeStrings(out, naming.prefixes().values());
    out.writeBoolean(folksonomy);
    out.writeBoolean(nearMatches);
    WritableUtils.writeEnum(out, pick);
    out.writeInt(picks);
    out.writeLong(randomSeed);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    wanted = new LinkedHashSet<>(Wire.readStrings(in));
    Map<String, String> prefixes = new HashMap<>();
    Streams.forEachPair(
        Wire.readStrings(in).stream(), Wire.readStrings(in).stream(), prefixes::put);
    namedBy(new NodeNaming(prefixes, Map.of()));
    folksonomy = in.readBoolean();
    nearMatches = in.readBoolean();
    pick = WritableUtils.readEnum(in, Selection.class);
    picks = in.readInt();
    randomSeed = in.readLong();
  }
}
