package io.girank.program;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.node.NodeMessage;
import io.girank.engine.node.NodeValue;
import io.girank.engine.option.Option;
import io.girank.engine.program.BlockProgram;
import io.girank.engine.program.ColumnSpec;
import io.girank.engine.program.NodeProgram;
import io.girank.engine.program.ProgramOutput;
import io.girank.engine.ranking.Convergence;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Runs a user's program. Start the job with {@link Blocks} or {@link Nodes}. */
public final class RunMaster extends ProgramMaster<ProgramRun> {
  /** The program's class. */
  public static final Option<String> PROGRAM =
      Option.text("program", "CLASS", "The vertex program's class.");

  /** {@code --set}. */
  public static final Option<List<String>> SET =
      Option.list("set", "NAME=VALUE", "Give one of the program's settings a value.");

  private static final String COLUMNS = "program_columns";

  /** Rows of a name and the program's printed columns. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
              "run",
              InputKind.LINKS,
              RunMaster.class,
              Map.of(Layout.BLOCKS, Blocks.class, Layout.NODES, Nodes.class),
              List.of(
                  PROGRAM,
                  SET,
                  Convergence.TOLERANCE,
                  Convergence.MAX_ITERATIONS,
                  Convergence.ITERATIONS),
              RunMaster::read,
              new ProgramOutput(ProgramOutput.Shape.ROW_PER_NODE, RunMaster::columns))
          .withKeysOnly(PROGRAM.name());

  /** The computation in the block layout. */
  public static final class Blocks extends BlockProgram {}

  /** The computation in the node layout. */
  public static final class Nodes extends NodeProgram.Start<NodeValue, NodeMessage> {}

  public RunMaster() {
    super(ALGORITHM, RunMaster::read);
  }

  private static Map<String, String> given(Configuration conf) {
    Map<String, String> given = new TreeMap<>();
    for (String setting : SET.get(conf)) {
      int cut = setting.indexOf('=');
      if (cut <= 0 || given.put(setting.substring(0, cut), setting.substring(cut + 1)) != null) {
        throw new BadInputException(
            "--set takes NAME=VALUE, once for each name; '" + setting + "' is not that.");
      }
    }
    return given;
  }

  private static ProgramRun read(Configuration conf) {
    ProgramRun run = new ProgramRun(ProgramClasses.load(conf, PROGRAM.get(conf)), given(conf));
    if (Convergence.TOLERANCE.isSet(conf) && !run.hasResidual()) {
      throw new BadInputException(
          PROGRAM.get(conf) + " has no residual(), so --tolerance would do nothing; leave it out.");
    }
    if (run.columns().stream().noneMatch(ColumnSpec::printed)) {
      throw new BadInputException(
          PROGRAM.get(conf) + " prints nothing; declare a column that is not hidden.");
    }
    return run;
  }

  @Override
  protected CensusQuery query() {
    Declarations declared = settings().declared();
    return new CensusQuery()
        .lookUp(declared.nodeSettings.stream().map(declared.settings::get).toList());
  }

  @Override
  protected void begin(Census census) {
    Declarations declared = settings().declared();
    Map<String, String> given = given(getConf());
    declared.nodeSettings.forEach(
        name -> given.put(name, resolve(census, requireNonNull(given.get(name)), SET).name()));

    ProgramRun run = new ProgramRun(settings().program(VertexProgram.class).getClass(), given);
    run.declared().settings.forEach(report().facts().putObject("settings")::put);
    start(run, census, Convergence.of(getConf()));
    ObjectNode printed = report().facts().putObject(COLUMNS);
    for (Column<?> column : run.declared().columns) {
      Output.Type type =
          column instanceof NodeName
              ? Output.Type.TEXT
              : column.spec().cell() == ColumnSpec.Cell.REAL ? Output.Type.REAL : Output.Type.WHOLE;
      boolean isRow = column instanceof Reals || column instanceof Wholes;
      for (int cell = 0; column.printed && cell < column.width; cell++) {
        String heading = isRow ? column.name + "_" + cell : column.name;
        if (printed.replace(heading, printed.textNode(type.name())) != null) {
          throw new BadInputException("Two columns are printed as " + heading + "; rename one.");
        }
      }
    }
  }

  private static List<Output.Column> columns(JsonNode report) {
    return Stream.concat(
            Stream.of(Output.Column.NAME),
            report
                .path(COLUMNS)
                .propertyStream()
                .map(
                    column ->
                        new Output.Column(
                            column.getKey(), Output.Type.valueOf(column.getValue().asText()))))
        .toList();
  }
}
