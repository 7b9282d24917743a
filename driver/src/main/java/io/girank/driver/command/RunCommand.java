package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.program.RunMaster;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank run}. */
@Command(
    description = "Run a vertex program of your own.",
    footer = {
      "  girank run Katz.java links.tsv --set alpha=0.01",
      "  girank run org.example.Katz links.tsv --jar katz.jar --cluster -o katz"
    })
public final class RunCommand extends GraphCommand {
  @CommandLine.Option(
      names = "--jar",
      paramLabel = "JAR",
      description =
          "A jar, or a folder of classes, with the program or with what it uses. Repeatable.")
  private List<String> jars = new ArrayList<>();

  private final Arguments given;

  private static final class Arguments extends GraphArguments {
    @CommandLine.Parameters(
        index = "0",
        paramLabel = "PROGRAM",
        description = "A .java file, or the name of a class in a --jar.")
    private String program = "";

    @CommandLine.Parameters(
        index = "1..*",
        paramLabel = "INPUT",
        arity = "1..*",
        description = INPUT_HELP)
    private List<String> inputs = new ArrayList<>();

    @Override
    List<String> inputs() {
      return inputs;
    }
  }

  public RunCommand() {
    this(new Arguments());
  }

  private RunCommand(Arguments given) {
    super(RunMaster.ALGORITHM, given);
    this.given = given;
  }

  @Override
  Job job(List<String> inputs) {
    return Job.ofProgram(given.program, jars, inputs.toArray(String[]::new));
  }
}
