package io.girank.census;

import io.girank.job.Wire;
import io.girank.name.NameHash;
import io.girank.name.Span;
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
public final class Question implements Writable {
  /** How nodes are picked for the shortlist. */
  public enum Pick {
    /** Most links first, counting both directions. */
    DEGREE,
    /** By a hash of the name, so that the choice does not depend on the workers. */
    RANDOM
  }

  private Set<String> wanted = new LinkedHashSet<>();
  private boolean folksonomy;
  private boolean nearMatches;
  private Pick pick = Pick.DEGREE;
  private int picks;
  private long randomSeed;

  /** Also looks for the nodes with these names, or with these local parts. */
  public Question lookUp(Collection<String> names) {
    wanted.addAll(names);
    return this;
  }

  /** Also picks {@code count} nodes. */
  public Question pick(int count, Pick how, long seed) {
    picks = count;
    pick = how;
    randomSeed = seed;
    return this;
  }

  /** Says that names start with their {@link Kind}. */
  public Question ofFolksonomy() {
    folksonomy = true;
    return this;
  }

  /** The follow-up question about a name that no node has. */
  public Question nearMatchesOf(String name) {
    Question followUp = new Question().lookUp(List.of(name));
    followUp.folksonomy = folksonomy;
    followUp.nearMatches = true;
    return followUp;
  }

  /** Whether this is a follow-up, which runs one superstep later than the first question. */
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
    return pick == Pick.DEGREE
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
    pick = WritableUtils.readEnum(in, Pick.class);
    picks = in.readInt();
    randomSeed = in.readLong();
  }
}
