package io.girank.format;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.load.Direction;
import io.girank.engine.load.Intake;
import io.girank.engine.name.NameList;
import io.girank.engine.saved.Records;
import java.util.Arrays;
import java.util.function.Consumer;

/** Hands runs of numbered records to an intake, with no look-up of a name that it has seen. */
final class NumberedFeed implements Consumer<Records> {
  private final Intake intake;
  private final InputKind kind;
  private final Direction direction;
  private NameList names = new NameList();
  private Intake.Numbered numbered;
  private long records;
  private long literals;

  NumberedFeed(Intake intake, InputKind kind, Direction direction) {
    this.intake = intake;
    this.kind = kind;
    this.direction = direction;
    this.numbered = intake.numbered(names);
  }

  @Override
  public void accept(Records run) {
    if (run.names() != names) {
      names = run.names();
      numbered = intake.numbered(names);
    }
    Arrays.stream(run.nodes()).forEach(numbered::node);
    int[] rows = run.rows();
    if (kind == InputKind.ASSIGNMENTS) {
      for (int at = 0; at < rows.length; at += 3, records++) {
        numbered.assignment(rows[at], rows[at + 1], rows[at + 2]);
      }
      return;
    }
    for (int link = 0; 2 * link < rows.length; link++) {
      if (run.isLiteral(link)) {
        literals++;
        continue;
      }
      records++;
      if (direction != Direction.IN) {
        numbered.link(rows[2 * link], rows[2 * link + 1], run.weight(link));
      }
      if (direction != Direction.OUT) {
        numbered.link(rows[2 * link + 1], rows[2 * link], run.weight(link));
      }
    }
  }

  /** The links or assignments so far. */
  long records() {
    return records;
  }

  /** The triples that were passed over. */
  long literals() {
    return literals;
  }
}
