package io.girank.program;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.program.ColumnSpec;
import io.girank.engine.program.Kernel;
import io.girank.engine.program.Neighbours;
import io.girank.engine.program.NodeFacts;
import io.girank.engine.program.Table;
import io.girank.engine.program.Totals;
import io.girank.engine.wire.Fields;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * A vertex program on its way through its steps. Not part of the API: public for Giraph and
 * masters.
 */
public final class ProgramRun implements Kernel {
  private String className = "";
  private Map<String, String> settings = Map.of();
  private final Progress progress = new Progress();
  private Scalars totals = new Scalars();

  /**
   * What prepare() may change of the columns, and the program's fields, where this has only been
   * read.
   */
  private transient byte[] fields = {};

  private transient @Nullable VertexProgram program;
  private transient @Nullable Node node;

  /** A user's program's fields before its nodes ran. */
  private transient byte @Nullable [] before;

  private transient boolean marked;

  private transient @Nullable List<ColumnSpec> columns;
  private transient @Nullable Set<Scope> scopes;
  private transient Consumer<Node> body = unused -> {};

  public ProgramRun() {}

  public ProgramRun(Class<? extends BuiltInProgram> type) {
    this(type, Map.of());
  }

  /** A run that has not started. Refuses a setting that the program does not read. */
  public ProgramRun(Class<? extends VertexProgram> type, Map<String, String> given) {
    className = type.getName();
    settings = given;
    program = Declarations.make(type, settings, progress);
    for (String name : Sets.difference(given.keySet(), declared().settings.keySet())) {
      throw new BadInputException(
          type.getSimpleName()
              + " has no setting '"
              + name
              + "'; it has "
              + (declared().settings.isEmpty()
                  ? "none"
                  : String.join(", ", declared().settings.keySet()))
              + ".");
    }
    try {
      fields();
    } catch (Fields.Unsupported e) {
      throw new BadInputException(
          e.getMessage() + "; make it static, or transient if the constructor gives it its value.");
    }
  }

  /** The program, for its master to set up and to read. */
  public <P extends VertexProgram> P program(Class<P> type) {
    return type.cast(program());
  }

  private VertexProgram program() {
    return requireNonNull(program);
  }

  Declarations declared() {
    return program().declared;
  }

  Progress progress() {
    return progress;
  }

  boolean hasResidual() {
    return declared().hasResidual;
  }

  /** Tells the program the size of the graph, and lets it prepare. */
  public ProgramRun on(long nodes, long links) {
    progress.nodes = nodes;
    progress.links = links;
    guarded(
        () -> {
          program().prepare();
          return true;
        });
    declared().columns.forEach(column -> column.prepared = true);
    columns = null;
    return this;
  }

  private boolean guarded(BooleanSupplier call) {
    try {
      boolean answer = call.getAsBoolean();
      checkState(
          Fields.rebuiltParts(program()).equals(declared().heldInFields),
          "a field was pointed at another column, total or step, which nodes would not see; keep a number or a boolean that says which");
      return answer;
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      throw ProgramFault.of(program().getClass(), e, "");
    }
  }

  @Override
  public ProgramRun copy(Configuration conf) {
    return copyAs(ProgramClasses.load(conf, className));
  }

  @Override
  public ProgramRun usable(Configuration conf) {
    return program == null ? copy(conf) : this;
  }

  ProgramRun copyAs(Class<? extends VertexProgram> type) {
    ProgramRun other = new ProgramRun();
    WritableUtils.copyInto(this, other);
    other.program = Declarations.make(type, settings, other.progress);
    try {
      DataInput in = ByteStreams.newDataInput(other.fields);
      for (Column<?> column : other.declared().columns) {
        column.width = in.readInt();
        column.initial = in.readLong();
        column.prepared = true;
      }
      Fields.read(in, other.program());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    totals.giveTo(other.declared());
    return other;
  }

  private byte[] fields() {
    if (program == null) {
      return fields;
    }
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    for (Column<?> column : declared().columns) {
      out.writeInt(column.width);
      out.writeLong(column.initial);
    }
    try {
      Fields.write(out, program());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Fields.write(out, this);
    byte[] bytes = fields();
    Wire.write(out, bytes, bytes.length);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    Fields.read(in, this);
    fields = Wire.readBytes(in);
    program = null;
  }

  @Override
  public List<ColumnSpec> columns() {
    if (columns == null) {
      columns = declared().columns.stream().map(Column::spec).toList();
    }
    return columns;
  }

  @Override
  public boolean needs(Need need) {
    return !(program() instanceof BuiltInProgram builtIn) || builtIn.needs(need);
  }

  @Override
  public boolean starts() {
    return progress.step == Step.START.index && !progress.finishes;
  }

  @Override
  public Scope scope() {
    return starts() || progress.finishes ? Scope.ALL : declared().steps.get(progress.step).scope;
  }

  @Override
  public Set<Scope> scopes() {
    if (scopes == null) {
      scopes = declared().finishes ? EnumSet.of(Scope.ALL) : EnumSet.noneOf(Scope.class);
      declared().steps.stream().map(step -> step.scope).forEach(scopes::add);
    }
    return scopes;
  }

  @Override
  public void open(Table table, NodeFacts facts, Neighbours in, Neighbours out) {
    before = before == null && !(program() instanceof BuiltInProgram) ? fields() : before;
    node = new Node(table, facts, in, out, starts());
    body =
        starts()
            ? program()::start
            : progress.finishes ? program()::finish : declared().steps.get(progress.step).body;
  }

  @Override
  public boolean run(int index) {
    Node at = requireNonNull(node);
    at.index = index;
    at.changed = false;
    try {
      body.accept(at);
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      Object step =
          progress.finishes
              ? "finish"
              : starts() ? Step.START : declared().steps.get(progress.step);
      throw ProgramFault.of(
          program().getClass(), e, ", in the step " + step + " of the node '" + at.name() + "'");
    }
    marked |= at.changed;
    return at.changed;
  }

  @Override
  public BitSet changedColumns() {
    BitSet changed = new BitSet();
    for (Column<?> column : declared().columns) {
      changed.set(column.index, column.changed);
    }
    return changed;
  }

  @Override
  public Totals takeTotals() {
    if (before != null && !Arrays.equals(before, fields())) {
      throw new BadInputException(
          "A node of "
              + className
              + " has changed one of the program's fields, which no other would see; use a column or a total, or make a scratch field transient.");
    }
    before = null;
    List<Mergeable<?>> parts = new ArrayList<>(List.of(Scalars.take(declared())));
    declared().aggregates.forEach(aggregate -> parts.add(aggregate.take()));
    Totals taken = new Totals(parts, marked || !changedColumns().isEmpty());
    marked = false;
    declared().columns.forEach(column -> column.changed = false);
    return taken;
  }

  @Override
  public boolean advance(Totals all) {
    totals = all.get(0, new Scalars());
    totals.giveTo(declared());
    for (int i = 0; i < declared().aggregates.size(); i++) {
      declared().aggregates.get(i).read(all, 1 + i);
    }
    progress.changed |= all.changed() && !starts();
    return !progress.finishes && guarded(this::choose);
  }

  private boolean choose() {
    Step last = starts() ? Step.START : declared().steps.get(progress.step);
    Step next = program().next(last);
    checkState(
        next == Step.STOP || declared().steps.contains(next),
        "next() must give one of the program's steps, or Step.STOP");
    boolean stops =
        last != Step.START && next.index <= last.index && endIteration(last, next == Step.STOP);
    if (next == Step.STOP) {
      progress.converged = true;
      progress.stoppedBy = "";
    } else if (!stops) {
      progress.step = next.index;
      return true;
    }
    progress.finishes =
        declared().finishes
            && !(program() instanceof BuiltInProgram builtIn && builtIn.isFinished());
    return progress.finishes;
  }

  /** Returns whether to stop. A last step that finds no change to pass on is no iteration. */
  private boolean endIteration(Step last, boolean byChoice) {
    double residual = program().residual();
    if (hasResidual() && program() instanceof BuiltInProgram && !Double.isFinite(residual)) {
      throw new BadInputException("The scores overflowed; scale the weights to an ordinary range.");
    }
    checkState(!hasResidual() || !Double.isNaN(residual), "residual() is NaN");
    boolean idle = !progress.changed && last.scope != Scope.ALL;
    declared().settled =
        hasResidual()
            ? residual < progress.tolerance
            : !progress.changed && !declared().choosesSteps;
    progress.changed = false;
    progress.iterations++;
    boolean done = program().done() || (idle && declared().steps.size() == 1);
    if (idle && (byChoice || (done && !progress.exact))) {
      progress.iterations--;
    } else if (hasResidual()) {
      progress.residuals.add(Math.min(residual, Double.MAX_VALUE));
    }
    return progress.stops(done, hasResidual() && declared().settled);
  }
}
