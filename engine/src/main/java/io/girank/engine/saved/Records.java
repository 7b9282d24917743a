package io.girank.engine.saved;

import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A run of records, as numbers into the names of their file.
 *
 * @param names the file's names so far
 * @param nodes nodes that were declared
 * @param rows source and target of each link; or user, tag and resource of each assignment
 * @param predicates for each link, twice its predicate, plus 1 if the target is a literal; empty if
 *     no link of the run has one
 * @param weights empty if all are 1
 */
public record Records(NameList names, int[] nodes, int[] rows, int[] predicates, double[] weights) {
  public boolean isLiteral(int link) {
    return predicates.length > 0 && (predicates[link] & 1) != 0;
  }

  /** Points {@code view} at a link's predicate, which may be empty. */
  public Span predicate(int link, Span view) {
    // The first name of every file is the empty one.
    return names.get(predicates.length == 0 ? 0 : predicates[link] >> 1, view);
  }

  public double weight(int link) {
    return weights.length == 0 ? 1 : weights[link];
  }

  /** Writes the run, with the names from {@code firstNew} on. */
  void write(DataOutput out, int firstNew) throws IOException {
    NameList added = new NameList();
    Span name = new Span();
    for (int number = firstNew; number < names.size(); number++) {
      added.add(names.get(number, name));
    }
    added.write(out);
    Wire.write(out, nodes);
    Wire.write(out, rows);
    Wire.write(out, predicates);
    Wire.write(out, weights);
  }

  /** Reads a run, and adds its new names to {@code names}. */
  static Records read(DataInput in, NameList names) throws IOException {
    NameList added = new NameList();
    added.readFields(in);
    Span name = new Span();
    for (int number = 0; number < added.size(); number++) {
      names.add(added.get(number, name));
    }
    return new Records(
        names, Wire.readInts(in), Wire.readInts(in), Wire.readInts(in), Wire.readDoubles(in));
  }
}
