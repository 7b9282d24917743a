package io.girank.input;

import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.parse.guess.Purpose;
import io.girank.parse.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.util.StringUtils;

/**
 * What a job is going to read. Making a plan looks at the start of every file, and throws {@link
 * BadInputException} for input that cannot serve.
 */
public final class InputPlan {
  /** Where GiraphRunner's {@code -eip} and {@code -vip} leave their paths. */
  private static final List<String> GIRAPH_KEYS =
      List.of("giraph.edge.input.dir", "giraph.vertex.input.dir");

  private final Configuration conf;
  private final Content content;
  private final List<Source> sources;
  private final List<FileStatus> files = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final boolean mergesDuplicates;

  private InputPlan(Configuration conf, Content content, List<String> inputs) throws IOException {
    this.conf = conf;
    this.content = content;
    boolean tags = content == Content.ASSIGNMENTS;
    Purpose purpose = tags ? Purpose.ASSIGNMENTS : Purpose.LINKS;
    sources = Source.all(inputs, purpose, InputOptions.hints(conf, content), conf, notices::add);
    sources.forEach(source -> files.add(source.status()));
    Optional<String> side = (tags ? InputOptions.TAG_NAMES : InputOptions.REDIRECTS).find(conf);
    if (side.isPresent()) {
      Source.side(side.get(), tags ? Purpose.LABELS : Purpose.LINKS, conf, notices::add)
          .forEach(source -> files.add(source.status()));
    }
    if (tags) {
      noticeTagLists();
    } else {
      checkPredicates();
    }
    mergesDuplicates = content != Content.LINKS || merges();
  }

  /** The plan for {@link InputOptions#INPUT}, else for the paths given to GiraphRunner. */
  public static InputPlan of(Configuration conf, Content content) throws IOException {
    List<String> inputs = new ArrayList<>(InputOptions.INPUT.get(conf));
    for (String key : inputs.isEmpty() ? GIRAPH_KEYS : List.<String>of()) {
      for (String escaped : StringUtils.split(Objects.toString(conf.getRaw(key), ""))) {
        inputs.add(StringUtils.unEscapeString(escaped));
      }
    }
    if (inputs.isEmpty()) {
      throw new BadInputException(
          "There is no input; name a file, folder or glob (key " + InputOptions.INPUT.key() + ").");
    }
    return of(conf, content, inputs);
  }

  static InputPlan of(Configuration conf, Content content, List<String> inputs) throws IOException {
    return new InputPlan(conf, content, inputs);
  }

  /**
   * Cuts the input for so many reading threads in all. Without {@code --split-size} the pieces are
   * few and equal. A CSV file that is to be cut is first searched for quoted line breaks.
   */
  public List<InputPiece> pieces(int parallelism) throws IOException {
    return new Cutter(conf, sources).cut(parallelism);
  }

  /** Each file as one piece. */
  List<InputPiece> wholeFiles() {
    return new Cutter(conf, sources).wholeFiles();
  }

  /** The stored size of the input, without side files. */
  public long bytes() {
    return sources.stream().mapToLong(source -> source.stored().length()).sum();
  }

  /** A rough number of links or assignments, from the first lines and usual compression ratios. */
  public long estimatedRecords() {
    return (long)
        Math.ceil(sources.stream().mapToDouble(s -> s.textBytes() / s.guess().lineBytes()).sum());
  }

  /** The same in links, of which an assignment makes six. */
  public long estimatedLinks() {
    return (content == Content.ASSIGNMENTS ? 6 : 1) * estimatedRecords();
  }

  /** Whether the job counts a repeated record once. */
  public boolean mergesDuplicates() {
    return mergesDuplicates;
  }

  /** Whether any input file is RDF. */
  public boolean rdf() {
    return sources.stream().anyMatch(source -> source.layout().format().rdf());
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
    Optional<InputOptions.Duplicates> chosen = InputOptions.DUPLICATES.find(conf);
    if (chosen.isEmpty() && rdf() && !sources.stream().allMatch(s -> s.layout().format().rdf())) {
      throw new BadInputException(
          "The input mixes RDF, where a repeated link counts once, with files where it counts every"
              + " time; choose with --duplicates merge or --duplicates count.");
    }
    return chosen.map(InputOptions.Duplicates.MERGE::equals).orElse(rdf());
  }

  private void checkPredicates() {
    for (Option<List<String>> option :
        List.of(InputOptions.PREDICATE, InputOptions.EXCLUDE_PREDICATE)) {
      if (!option.get(conf).isEmpty() && !rdf()) {
        throw new BadInputException(
            option.flag() + " selects RDF triples, but no input file is RDF; leave it out.");
      }
    }
  }

  private void noticeTagLists() {
    for (Source source : InputOptions.TAG_SEPARATOR.isSet(conf) ? List.<Source>of() : sources) {
      Table table = source.layout().table();
      if (!table.header().isEmpty()
          && table.header().get(table.columns().get(1)).matches("(?i)tags|keywords")) {
        notices.add(
            source.stored().name()
                + " has a column of tags, and each field is read as one tag; --tag-separator cuts it into several.");
      }
    }
  }
}
