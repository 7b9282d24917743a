package io.girank.engine.block;

import io.girank.block.Parcel;
import io.girank.engine.load.Intake;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import java.util.Arrays;

/** Feeds a {@link BlockIntake} by the numbers of a list of names, each looked up once per epoch. */
final class NumberedIntake implements Intake.Numbered {
  private final BlockIntake intake;
  private final NameList names;
  private final Span name = new Span();
  private long epoch;

  /** One more than each name's number in the intake, or 0. */
  private int[] known = {};

  NumberedIntake(BlockIntake intake, NameList names) {
    this.intake = intake;
    this.names = names;
    this.epoch = intake.epoch();
  }

  @Override
  public void link(int source, int target, double weight) {
    intake.link(own(source), own(target), weight);
  }

  @Override
  public void node(int number) {
    own(number);
    intake.rotateIfFull();
  }

  @Override
  public void assignment(int user, int tag, int resource) {
    intake.assign(own(resource), own(tag), own(user));
  }

  private int own(int number) {
    if (epoch != intake.epoch() || number >= known.length) {
      known = Arrays.copyOf(epoch == intake.epoch() ? known : Parcel.NO_INTS, 2 * names.size());
      epoch = intake.epoch();
    }
    if (known[number] == 0) {
      known[number] = intake.intern(names.get(number, name)) + 1;
    }
    return known[number] - 1;
  }
}
