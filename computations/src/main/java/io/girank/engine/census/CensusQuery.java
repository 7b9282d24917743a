package io.girank.engine.census;

import io.girank.engine.name.Kind;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/** What a master wants to know about the nodes before its algorithm starts. */
public final class CensusQuery implements Writable {

  private Set<String> wanted = new LinkedHashSet<>();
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

  Set<String> wanted() {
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
    Wire.writeStrings(out, wanted);
    out.writeBoolean(folksonomy);
    out.writeBoolean(nearMatches);
    WritableUtils.writeEnum(out, pick);
    out.writeInt(picks);
    out.writeLong(randomSeed);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    wanted = new LinkedHashSet<>(Wire.readStrings(in));
    folksonomy = in.readBoolean();
    nearMatches = in.readBoolean();
    pick = WritableUtils.readEnum(in, Selection.class);
    picks = in.readInt();
    randomSeed = in.readLong();
  }
}
