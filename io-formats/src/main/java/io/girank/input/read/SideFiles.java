package io.girank.input.read;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.Span;
import io.girank.input.ReadSettings;
import io.girank.input.Separator;
import io.girank.input.SideFileOptions;
import io.girank.input.find.SideFileNames;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.TripleSink;
import io.girank.input.plan.FileSplitter;
import io.girank.input.plan.InputFile;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.recognise.Hints;
import io.girank.input.recognise.Purpose;
import io.girank.input.select.NameSpelling;
import io.girank.input.select.SpanMaps;
import io.girank.input.select.TagFilter;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;

/**
 * Streams the files that go with a job's input, through the same handling of compression, encodings
 * and tables. A path is a file, folder or glob. {@code --encoding}, {@code --strict} and {@code
 * --normalize-iris} apply; a file with too many broken lines is refused.
 */
public final class SideFiles {
  private static final List<String> LABELS = List.of("rdfs:label");
  private static final List<String> TEXTS = List.of("abstract", "comment", "description");

  private final Configuration conf;
  private final ReadSettings settings;
  private final SideReading reading;
  private final Consumer<String> assumptions;
  private final NameSpelling spelling;

  public SideFiles(Configuration conf, Consumer<String> warnings) {
    this(conf, warnings, warnings);
  }

  SideFiles(Configuration conf, Consumer<String> warnings, Consumer<String> assumptions) {
    this.conf = conf;
    this.settings = ReadSettings.of(conf);
    this.reading = new SideReading(conf, settings, warnings);
    this.assumptions = assumptions;
    this.spelling = new NameSpelling(settings);
  }

  /**
   * Names and labels, from {@code rdfs:label} triples or a table. A name can come more than once.
   */
  public void labels(String path, LabelSink labels) throws IOException {
    values(path, Purpose.LABELS, labels, false);
  }

  /** Names and texts, from RDF abstracts, comments and descriptions, or a table. */
  public void texts(String path, LabelSink texts) throws IOException {
    values(path, Purpose.TEXTS, texts, false);
  }

  /**
   * The names in a list or in a result of {@code components}, or those that a file has labels for.
   */
  void nodes(String path, Consumer<String> names) throws IOException {
    Optional<RunFolder> components =
        RunFolder.find(conf, path).filter(run -> run.command().equals("components"));
    if (components.isPresent()) {
      components.get().rows().forEach(row -> names.accept(spelling.of(row.name())));
      return;
    }
    List<InputPiece> tables;
    try {
      tables = new SideFiles(conf, reading.warnings(), assumed -> {}).files(path, Purpose.LABELS);
    } catch (BadInputException oneColumn) {
      tables = List.of();
    }
    Predicate<InputPiece> hasLabels =
        file ->
            file.schema().format().rdf()
                || !file.table().header().isEmpty()
                || file.table().separator() == Separator.TAB;
    if (tables.stream().anyMatch(hasLabels)) {
      labels(path, (name, label, preference) -> names.accept(name));
    } else {
      names(path, names);
    }
  }

  /** Names and one count per service. An empty count is 0. */
  public void shares(String path, BiConsumer<String, double[]> shares) throws IOException {
    List<InputPiece> files = files(path, Purpose.SHARES);
    if (files.stream().map(file -> file.table().columns().size()).distinct().count() > 1) {
      throw new BadInputException(
          path + " holds tables of different widths; give each the same columns.");
    }
    each(
        files,
        file ->
            SideTables.shares(file, (name, counts) -> shares.accept(spelling.of(name), counts)));
  }

  /** A name per line. Blank lines and comments are passed over. */
  public void names(String path, Consumer<String> names) throws IOException {
    each(
        files(path, Purpose.LINES),
        file -> SideTables.names(file, name -> names.accept(spelling.of(name))));
  }

  /**
   * The web addresses of a list, table, bookmark file or sitemap, as written and with their
   * repeats. An index of sitemaps gives theirs to {@code sitemaps}.
   */
  public void addresses(String path, Consumer<String> addresses, Consumer<String> sitemaps)
      throws IOException {
    List<InputFile> files =
        InputFile.all(List.of(path), Purpose.ADDRESSES, Hints.of(settings), conf, assumptions);
    reading.each(
        new FileSplitter(conf, files).wholeFiles(),
        file -> file.readAddresses(addresses, sitemaps));
  }

  /** Every line as it is, blank ones too, with its number from 1. */
  public void lines(String path, ObjLongConsumer<String> lines) throws IOException {
    each(files(path, Purpose.LINES), file -> SideTables.lines(file, lines));
  }

  /** The source and target of each link in a link file of any format. */
  public void pairs(String path, BiConsumer<String, String> pairs) throws IOException {
    links(
        path,
        (source, predicate, target, literal) -> pairs.accept(source.toString(), target.toString()));
  }

  /** The assignments of a tagging file, exactly as a job with these options reads them. */
  public void assignments(String path, AssignmentSink sink) throws IOException {
    InputPlan plan = InputPlan.of(conf, InputKind.ASSIGNMENTS, List.of(path));
    plan.notices().forEach(assumptions);
    Map<Span, Span> names =
        plan.needs(SideFileOptions.TAG_NAMES)
            ? new SideFiles(conf, reading.warnings(), assumed -> {}).tagNames()
            : Map.of();
    PieceReaders readers = new PieceReaders(conf);
    for (InputPiece piece : plan.saved().pieces(0)) {
      readers.assignments(piece, sink).readAndClose();
    }
    reading.each(
        plan.wholeFiles(),
        file -> {
          TagFilter filter = new TagFilter(settings, names, sink);
          file.parseAssignments(filter);
          file.readAll();
          filter.count(file.inputCounts());
          filter.tell(file.report());
        });
  }

  /** The links of a file, as triples with no literal. */
  void links(String path, TripleSink sink) throws IOException {
    NameSpelling targets = new NameSpelling(settings);
    TripleSink plain = (s, p, o, literal) -> sink.triple(spelling.of(s), p, targets.of(o), false);
    Span noPredicate = Span.of("");
    each(
        files(path, Purpose.LINKS),
        file -> {
          if (file.rdf()) {
            file.parseTriples(plain, false);
          } else {
            file.parseLinks(
                (source, target, weight) -> plain.triple(source, noPredicate, target, false),
                false);
          }
          file.readAll();
          targets.tell(file.report());
        });
  }

  /** The table that {@code --tag-names} names, by id; empty without that option. */
  Map<Span, Span> tagNames() throws IOException {
    Map<Span, Span> names = SpanMaps.create();
    LabelSink sink = (id, text, preference) -> names.putIfAbsent(Span.of(id), Span.of(text));
    for (String path : SideFileNames.of(SideFileOptions.TAG_NAMES, conf)) {
      values(path, Purpose.LABELS, sink, true);
    }
    return names;
  }

  /** With {@code tags}, values are names: they have that limit, and an empty one counts. */
  private void values(String path, Purpose purpose, LabelSink values, boolean tags)
      throws IOException {
    boolean labels = purpose == Purpose.LABELS;
    AtomicBoolean found = new AtomicBoolean();
    LabelSink counted =
        (name, value, preference) -> {
          if (tags || !value.isEmpty()) {
            found.set(true);
            values.accept(tags ? name : spelling.of(name), value, preference);
          }
        };
    each(
        files(path, purpose),
        file -> {
          if (file.rdf()) {
            SideTables.literals(file, labels ? LABELS : TEXTS, settings.language(), counted);
          } else {
            SideTables.values(
                file, tags, (name, value) -> counted.accept(name, value, SideTables.UNTAGGED));
          }
        });
    if (!found.get()) {
      throw new BadInputException(
          path
              + (labels
                  ? " holds no labels; give rdfs:label triples, or a table of name and label."
                  : " holds no texts; give RDF abstracts or comments, or a table of name and text."));
    }
  }

  private List<InputPiece> files(String path, Purpose purpose) throws IOException {
    return new FileSplitter(conf, InputFile.side(path, purpose, settings, conf, assumptions))
        .wholeFiles();
  }

  /** Reads files, and tells of those with names that the input may spell otherwise. */
  private void each(List<InputPiece> files, SideReading.Step step) throws IOException {
    reading.each(
        files,
        file -> {
          step.read(file);
          spelling.tell(file.report());
        });
  }
}
