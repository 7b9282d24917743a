package io.girank.input.plan;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.option.Option;
import io.girank.engine.saved.Manifest;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.Format;
import io.girank.input.InputOptions;
import io.girank.input.ReadSettings;
import io.girank.input.SideFileOptions;
import io.girank.input.find.SideFileNames;
import io.girank.input.recognise.Hints;
import io.girank.input.recognise.Purpose;
import io.girank.input.recognise.RowMeaning;
import io.girank.input.recognise.TagFileException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.StringUtils;

/**
 * What a job is going to read. Making a plan looks at the start of every file, and throws {@link
 * BadInputException} for input that cannot serve.
 */
public final class InputPlan {
  /** Where GiraphRunner's {@code -eip} and {@code -vip} leave their paths. */
  private static final List<String> GIRAPH_KEYS =
      List.of("giraph.edge.input.dir", "giraph.vertex.input.dir");

  private static final long ROWS_PER_BLOCK = 24_000_000;
  private static final int MAX_BLOCKS = 1 << 14;

  private final Configuration conf;
  private final ReadSettings settings;
  private final InputKind kind;
  private final SavedInputs saved;
  private final List<InputFile> sources;
  private final List<FileStatus> files = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final boolean mergesDuplicates;

  private InputPlan(Configuration conf, InputKind kind, SavedInputs saved) throws IOException {
    this.conf = conf;
    this.settings = ReadSettings.of(conf);
    this.kind = kind;
    boolean tags = kind == InputKind.ASSIGNMENTS;
    Purpose purpose = tags ? Purpose.ASSIGNMENTS : Purpose.LINKS;
    this.saved = saved;
    for (SavedGraph graph : saved.graphs()) {
      SavedFlags.check(graph, conf, kind, saved.others().isEmpty());
      files.add(graph.fs().getFileStatus(new Path(graph.folder(), SavedGraph.MANIFEST)));
    }
    List<InputFile> found =
        InputFile.all(saved.others(), purpose, Hints.of(settings), conf, notices::add);
    sources =
        found.stream().anyMatch(FileRoles::isWiki)
            ? FileRoles.wikiTables(found, notices::add)
            : found;
    FileRoles.refuseMixed(sources, sources.size() <= saved.others().size());
    sources.forEach(source -> files.add(source.status()));
    addSideFiles(
        tags ? SideFileOptions.TAG_NAMES : SideFileOptions.REDIRECTS,
        tags ? Purpose.LABELS : Purpose.LINKS);
    if (tags) {
      checkTagLists();
    } else {
      checkPredicates();
    }
    addSideFiles(SideFileOptions.KEEP_NODES, Purpose.LINES);
    mergesDuplicates = kind != InputKind.LINKS || merges();
  }

  private void addSideFiles(Option<List<String>> option, Purpose purpose) throws IOException {
    for (String file : needs(option) ? SideFileNames.of(option, conf) : List.<String>of()) {
      InputFile.side(file, purpose, settings, conf, notices::add)
          .forEach(source -> files.add(source.status()));
    }
  }

  /** Whether a flag has yet to be applied to some input. */
  public boolean needs(Option<?> option) {
    return saved.needs(option, conf);
  }

  /** The plan for links, or for a folksonomy if that is what the flags or the files say. */
  public static InputPlan guess(Configuration conf, List<String> inputs) throws IOException {
    ReadSettings settings = ReadSettings.of(conf);
    SavedInputs saved = SavedInputs.of(inputs, conf);
    if (!settings.columns().forTags()
        && settings.format().filter(Format::folksonomy).isEmpty()
        && SideFileOptions.TAG_NAMES.get(conf).isEmpty()
        && settings.tags().separator().isEmpty()
        && !InputOptions.CLEAN_TAGS.isSet(conf)
        && !saved.has(Manifest.Trait.FOLKSONOMY)) {
      try {
        return new InputPlan(conf, InputKind.LINKS, saved);
      } catch (TagFileException notLinks) {
        return new InputPlan(conf, InputKind.ASSIGNMENTS, saved);
      }
    }
    return new InputPlan(conf, InputKind.ASSIGNMENTS, saved);
  }

  public InputKind kind() {
    return kind;
  }

  public SavedInputs saved() {
    return saved;
  }

  /**
   * Whether the blocks of a saved graph are the ones that this input would give, and enough for so
   * many threads.
   */
  public boolean fitsSavedBlocks(int threads) {
    if (!sources.isEmpty() || saved.graphs().size() != 1) {
      return false;
    }
    SavedGraph graph = saved.graphs().get(0);
    int blocks = graph.files(SavedGraph.BLOCK).size();
    return SavedFlags.selectsAll(graph, conf)
        && mergesDuplicates == graph.manifest().has(Manifest.Trait.MERGED)
        && settings.blocks().map(wanted -> wanted == blocks).orElse(blocks >= threads);
  }

  /**
   * The plan for {@link Algorithm#INPUT}, else for the paths given to GiraphRunner. From here on
   * the job spells names as its saved graphs do.
   */
  public static InputPlan of(Configuration conf, InputKind kind) throws IOException {
    List<String> inputs = inputs(conf);
    if (inputs.isEmpty()) {
      throw new BadInputException(
          "There is no input; name a file, folder or glob (key " + Algorithm.INPUT.key() + ").");
    }
    SavedInputs saved = SavedInputs.of(inputs, conf);
    saved.spellNames(conf);
    return new InputPlan(conf, kind, saved);
  }

  /** The inputs that a job names. */
  public static List<String> inputs(Configuration conf) {
    List<String> inputs = new ArrayList<>(Algorithm.INPUT.get(conf));
    for (String key : inputs.isEmpty() ? GIRAPH_KEYS : List.<String>of()) {
      for (String escaped : StringUtils.split(Objects.toString(conf.getRaw(key), ""))) {
        inputs.add(StringUtils.unEscapeString(escaped));
      }
    }
    return inputs;
  }

  public static InputPlan of(Configuration conf, InputKind kind, List<String> inputs)
      throws IOException {
    return new InputPlan(conf, kind, SavedInputs.of(inputs, conf));
  }

  /**
   * Cuts the input for so many reading threads in all. Without {@code --split-size} the pieces are
   * few and equal. A CSV file that is to be cut is first searched for quoted line breaks.
   */
  public List<InputPiece> pieces(int parallelism) throws IOException {
    List<InputPiece> pieces =
        new ArrayList<>(new FileSplitter(conf, sources).cut(parallelism, settings.splitSize()));
    pieces.addAll(saved.pieces(pieces.size()));
    return pieces;
  }

  /** Fewer blocks mean less traffic; smaller ones, less memory while their links are sorted. */
  public int blocks(int threads) {
    // An assignment is a row in three blocks.
    long rows = (kind == InputKind.ASSIGNMENTS ? 3 : 1) * estimatedRecords();
    long rounds = 1 + rows / (ROWS_PER_BLOCK * threads);
    return settings.blocks().orElse((int) Math.min(rounds * threads, MAX_BLOCKS));
  }

  /** Each file as one piece, without those of saved graphs. */
  public List<InputPiece> wholeFiles() {
    return new FileSplitter(conf, sources).wholeFiles();
  }

  /** The stored size of the input, without side files. */
  public long bytes() {
    return saved.bytes() + sources.stream().mapToLong(source -> source.stored().length()).sum();
  }

  /** A rough number of links or assignments, from the first lines and usual compression ratios. */
  public long estimatedRecords() {
    double lines = sources.stream().mapToDouble(s -> s.textBytes() / s.guess().lineBytes()).sum();
    return saved.records() + (long) Math.ceil(lines);
  }

  /** The same in links, of which an assignment makes six. */
  public long estimatedLinks() {
    return (kind == InputKind.ASSIGNMENTS ? 6 : 1) * estimatedRecords();
  }

  /** Whether the job counts a repeated record once. */
  public boolean mergesDuplicates() {
    return mergesDuplicates;
  }

  private boolean rdf() {
    return sources.stream().anyMatch(source -> source.schema().format().rdf());
  }

  /** Whether the input is the tables of a wiki. */
  public boolean wiki() {
    return sources.stream().anyMatch(FileRoles::isWiki);
  }

  /** What was assumed or left unused, as sentences for the user. */
  public List<String> notices() {
    return notices.stream().distinct().toList();
  }

  /** The input files, then the side files that options name. */
  public List<FileStatus> files() {
    return List.copyOf(files);
  }

  private boolean merges() {
    Optional<InputOptions.Duplicates> chosen = settings.links().duplicates();
    Set<Boolean> usual = new HashSet<>();
    sources.forEach(source -> usual.add(source.schema().format().repeatsCountOnce()));
    saved.graphs().forEach(graph -> usual.add(graph.manifest().has(Manifest.Trait.MERGED)));
    if (chosen.isEmpty() && usual.size() > 1) {
      throw new BadInputException(
          "The input mixes "
              + (rdf() || sources.stream().noneMatch(FileRoles::isWarc) ? "RDF" : "WARC files")
              + ", where a repeated link counts once, with files where it counts every"
              + " time; choose with --duplicates merge or --duplicates count.");
    }
    return chosen.map(InputOptions.Duplicates.MERGE::equals).orElse(usual.contains(true));
  }

  private void checkPredicates() {
    boolean included = !settings.links().predicates().isEmpty();
    if ((included || !settings.links().excludedPredicates().isEmpty())
        && !rdf()
        && !saved.has(Manifest.Trait.PREDICATES)
        && !saved.has(Manifest.Trait.LINKS_ONLY)
        && sources.stream().allMatch(source -> source.schema().meaning().relationColumn() < 0)) {
      throw new BadInputException(
          (included ? InputOptions.PREDICATE : InputOptions.EXCLUDE_PREDICATE).flag()
              + " selects triples, but no input file is RDF or has a relation column; leave it out, or name one as in --columns source,relation,target.");
    }
  }

  /** Below a header in the plural, a space may stand between tags or inside one. */
  private void checkTagLists() {
    for (InputFile source :
        settings.tags().separator().isPresent() ? List.<InputFile>of() : sources) {
      if (source.schema().meaning().list().equals(new RowMeaning.ListForm(" ", false))) {
        String sentence =
            source.stored().name()
                + " has a column of tags with spaces in it; cut them there with --tag-separator space,"
                + " or keep each field whole with --tag-separator none.";
        if (!settings.columns().forTags() && settings.format().isEmpty()) {
          throw new BadInputException(sentence);
        }
        notices.add(sentence);
      }
    }
  }
}
