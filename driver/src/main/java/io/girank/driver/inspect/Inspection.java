package io.girank.driver.inspect;

import static io.girank.driver.job.RunnerLine.quoted;
import static io.girank.output.Sentences.format;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import io.girank.api.event.Listener;
import io.girank.database.Passwords;
import io.girank.driver.database.Databases;
import io.girank.driver.job.Session;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.option.Option;
import io.girank.engine.saved.Manifest;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.InputOptions;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.find.FileFinder;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.read.NameResolver;
import io.girank.input.read.PieceReaders;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.SchemaWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** What girank makes of some input, in lines for a person. */
public record Inspection(Configuration conf, Consumer<String> out, Listener listener) {
  private static final int FILES_SHOWN = 20;

  /** The options of reading, for any kind of input. */
  public static List<Option<?>> options() {
    return Stream.of(InputKind.LINKS, InputKind.ASSIGNMENTS)
        .flatMap(kind -> InputOptions.of(kind).stream())
        .filter(option -> option != InputOptions.BLOCKS && option != InputOptions.SPLIT_SIZE)
        .distinct()
        .toList();
  }

  /** Describes the inputs under these options, which map names to values as typed. */
  public static void run(
      List<String> inputs,
      Map<String, String[]> flags,
      @Nullable String database,
      Consumer<String> out,
      Listener listener)
      throws IOException {
    try (Session session = Databases.localSession(database, listener)) {
      Configuration conf = session.newConf();
      options().stream()
          .filter(option -> flags.containsKey(option.name()))
          .forEach(option -> option.set(conf, requireNonNull(flags.get(option.name()))));
      session.inputs().resolveOptions(conf, List.of());
      Algorithm.INPUT.set(conf, session.inputs().resolve(inputs).toArray(String[]::new));
      session.inputs().endSnapshot();
      InputKind kind = new Inspection(conf, out, listener).describe();
      out.accept(
          "To rank it: "
              + command(kind, inputs, flags)
              + (database == null ? "" : " --database " + quoted(Passwords.hide(database))));
    }
  }

  private InputKind describe() throws IOException {
    InputPlan plan = InputPlan.guess(conf, Algorithm.INPUT.get(conf));
    InputKind kind = plan.kind();
    plan.saved().graphs().forEach(this::describe);
    plan.notices().forEach(listener::notice);
    NameResolver.declarePrefixes(conf, plan);
    PieceReaders readers = new PieceReaders(conf);
    List<InputPiece> files = plan.wholeFiles();
    for (InputPiece file : files.subList(0, Math.min(FILES_SHOWN, files.size()))) {
      describe(file);
      FirstRecords.read(readers, file, kind, listener).forEach(this::line);
      out.accept("");
    }
    if (files.size() > FILES_SHOWN) {
      out.accept("And " + (files.size() - FILES_SHOWN) + " more files.");
    }
    return kind;
  }

  private void describe(SavedGraph graph) {
    Manifest manifest = graph.manifest();
    boolean tags = manifest.has(Manifest.Trait.FOLKSONOMY);
    out.accept(FileFinder.shown(graph.folder()));
    boolean predicates = manifest.has(Manifest.Trait.PREDICATES);
    line("format", "a saved graph" + (predicates ? ", with predicates" : ""));
    long size = manifest.links() / (tags ? 6 : 1);
    line(
        "size",
        format("%,d nodes, %,d %s", manifest.nodes(), size, tags ? "assignments" : "links"));
    line(
        "loaded with",
        manifest.flags().entrySet().stream()
            .map(flag -> "--" + flag.getKey() + " " + flag.getValue())
            .toList());
    line("its load", manifest.readAs());
    out.accept("");
  }

  private void describe(InputPiece file) {
    FileSchema schema = file.schema();
    out.accept(file.stored().name());
    boolean text = !file.stored().holdsQuery();
    if (text) {
      line("compression", file.stored().packaging());
      boolean windows = schema.encoding().rule() == Encoding.Rule.WINDOWS_1252;
      line("encoding", windows ? "windows-1252" : schema.encoding().charset().name());
    }
    StringJoiner format = new StringJoiner(", ").add(Option.spelling(schema.format()));
    SchemaWords.remarks(schema).forEach(format::add);
    line("format", format.toString());
    Map<String, Integer> roles = SchemaWords.roles(schema);
    if (!roles.isEmpty()) {
      TableDialect table = schema.table();
      if (text) {
        line("separator", Option.spelling(table.separator()));
        line("quotes", Option.spelling(table.quoting()));
      }
      Map<Integer, String> uses = new HashMap<>();
      roles.forEach((role, column) -> uses.putIfAbsent(column, role));
      List<String> columns = new ArrayList<>();
      for (int at = 0; at < table.width(); at++) {
        String name =
            table.header().isEmpty() ? "" : " '" + Excerpt.of(table.header().get(at)) + "'";
        columns.add((at + 1) + name + ": " + uses.getOrDefault(at, "not used"));
      }
      line("columns", columns);
    }
  }

  private void line(String what, String value) {
    line(what, List.of(value));
  }

  private void line(String what, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      out.accept("  " + Strings.padEnd(i == 0 ? what : "", 13, ' ') + values.get(i));
    }
  }

  private static String command(InputKind kind, List<String> inputs, Map<String, String[]> flags) {
    StringJoiner words =
        new StringJoiner(" ")
            .add("girank")
            .add(kind == InputKind.LINKS ? "pagerank" : "adaptedrank");
    inputs.forEach(
        input ->
            words.add(quoted(input.startsWith("-") && input.length() > 1 ? "./" + input : input)));
    for (Option<?> option : InputOptions.of(kind)) {
      for (String value : flags.getOrDefault(option.name(), new String[0])) {
        words.add(
            option.flag()
                + (option.arity() == Option.Arity.SWITCH
                    ? (value.equals("true") ? "" : "=false")
                    : (value.startsWith("-") ? "=" : " ") + quoted(value)));
      }
    }
    return words.toString();
  }
}
