package io.girank.input.read;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.job.InputCounts;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.Format;
import io.girank.input.ReadSettings;
import io.girank.input.SideFileOptions;
import io.girank.input.find.SideFileNames;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.TripleSink;
import io.girank.input.parse.warc.WarcCatalog;
import io.girank.input.parse.wiki.WikiPages;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.plan.SavedFlags;
import io.girank.input.select.GraphFilter;
import io.girank.input.select.NodeFilter;
import io.girank.input.select.Redirects;
import io.girank.input.select.TagFilter;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Opens pieces for reading, with every input option applied but the merging of duplicates. A
 * worker's threads share one, so that redirects and tag names are loaded once.
 */
public final class PieceReaders {
  private final Configuration conf;
  private final ReadSettings settings;
  private final InputCounts sideCounts = new InputCounts();
  private final Map<Path, Saved> saved = new HashMap<>();
  private @Nullable Redirects redirects;
  private @Nullable NodeFilter nodes;
  private @Nullable WikiPages wikiPages;
  private @Nullable WarcCatalog crawl;
  private @Nullable Map<Span, Span> tagNames;

  /** A saved graph, and readers with the options that its load has not applied. */
  private record Saved(SavedGraph graph, PieceReaders readers) {}

  public PieceReaders(Configuration conf) {
    this.conf = conf;
    this.settings = ReadSettings.of(conf);
  }

  public PieceReader links(InputPiece piece, LinkSink sink) throws IOException {
    return graph(
        piece,
        false,
        new GraphFilter.Output() {
          @Override
          public void put(
              Span source, Span predicate, Span target, double weight, boolean literal) {
            sink.link(source, target, weight);
          }

          @Override
          public void node(Span name) {
            sink.node(name);
          }
        });
  }

  public PieceReader triples(InputPiece piece, TripleSink sink) throws IOException {
    return graph(
        piece,
        true,
        new GraphFilter.Output() {
          @Override
          public void put(
              Span source, Span predicate, Span target, double weight, boolean literal) {
            sink.triple(source, predicate, target, literal);
          }

          @Override
          public boolean wants(Span predicate) {
            return sink.wants(predicate);
          }

          @Override
          public void node(Span name) {
            sink.node(name);
          }
        });
  }

  public PieceReader assignments(InputPiece piece, AssignmentSink sink) throws IOException {
    if (piece.isSaved()) {
      Saved from = saved(piece);
      TagFilter sampler = new TagFilter(from.readers.settings, Map.of(), sink);
      SavedRecordReader replay = new SavedRecordReader();
      return new SavedPiece(
          from.graph,
          piece,
          run -> replay.assignments(run, sampler),
          inputCounts -> {
            replay.count(inputCounts);
            sampler.count(inputCounts);
          });
    }
    TagFilter filter = new TagFilter(settings, tagNames(), sink);
    OpenPiece open = open(piece);
    open.parseAssignments(filter);
    open.atEnd(
        inputCounts -> {
          filter.count(inputCounts);
          filter.tell(open.report());
          open.tell("assignment", filter.first());
        });
    return open;
  }

  /** The graph that a saved piece belongs to. */
  public SavedGraph graphOf(InputPiece piece) throws IOException {
    return saved(piece).graph;
  }

  private synchronized Saved saved(InputPiece piece) throws IOException {
    Path folder = piece.stored().path().getParent();
    Saved known = saved.get(folder);
    if (known == null) {
      SavedGraph graph = SavedGraph.open(conf, folder);
      known = new Saved(graph, new PieceReaders(SavedFlags.remaining(graph, conf)));
      saved.put(folder, known);
    }
    return known;
  }

  private PieceReader replay(
      SavedGraph graph, InputPiece piece, boolean literals, GraphFilter.Output output)
      throws IOException {
    GraphFilter filter = new GraphFilter(settings, redirects(), nodes(), output);
    SavedRecordReader replay = new SavedRecordReader();
    return new SavedPiece(
        graph,
        piece,
        run -> replay.links(run, filter, literals),
        inputCounts -> {
          replay.count(inputCounts);
          filter.count(inputCounts);
          if (piece.index() == 0) {
            inputCounts.add(sideCounts);
          }
        });
  }

  /**
   * Hands over each redirect of the input with its final target: a wiki's, a saved graph's, or
   * those of the flag.
   */
  public void forEachRedirect(InputPlan plan, BiConsumer<Span, Span> action) throws IOException {
    if (plan.needs(SideFileOptions.REDIRECTS)) {
      redirects().forEach(action);
    }
    if (plan.wiki()) {
      wikiPages().forEachRedirect(action);
    }
    for (SavedGraph graph : plan.saved().graphs()) {
      SavedRecordReader.redirects(graph, action);
    }
  }

  /**
   * Reads links with their predicates and weights, and with {@code literals} the other triples too.
   */
  public PieceReader graph(InputPiece piece, boolean literals, GraphFilter.Output output)
      throws IOException {
    if (piece.isSaved()) {
      Saved from = saved(piece);
      return from.readers.replay(from.graph, piece, literals, output);
    }
    GraphFilter filter = new GraphFilter(settings, redirects(), nodes(), output);
    OpenPiece open = open(piece);
    try {
      if (open.rdf()) {
        open.parseTriples(filter, literals);
      } else if (piece.schema().format() == Format.MEDIAWIKI) {
        open.parseWiki(wikiPages(), filter);
      } else if (piece.schema().format() == Format.WARC) {
        open.parseCrawl(crawl(), filter);
        if (crawl().startsWith(piece.stored().name())) {
          crawl().count(open.inputCounts()::add);
        }
      } else {
        if (!piece.schema().format().document()) {
          // A table has no escapes that could stand for other characters.
          filter.skipSpellingWhile(open.lines()::onlyAscii);
        }
        open.parseLinks(filter, settings.links().undirected());
      }
    } catch (IOException | RuntimeException e) {
      open.close();
      throw e;
    }
    open.atEnd(
        inputCounts -> {
          filter.count(inputCounts);
          filter.tell(open.report());
          open.tell("link", filter.first());
        });
    return open;
  }

  private synchronized NodeFilter nodes() throws IOException {
    if (nodes == null) {
      List<String> files = SideFileNames.of(SideFileOptions.KEEP_NODES, conf);
      NameTable kept = new NameTable();
      Redirects moved = redirects();
      for (String file : files) {
        sideFiles().nodes(file, name -> kept.intern(moved.follow(Span.of(name))));
      }
      List<String> globs = settings.links().dropNodes();
      if (settings.normalizeUnicode()) {
        globs =
            globs.stream().map(glob -> Normalizer.normalize(glob, Normalizer.Form.NFC)).toList();
      }
      nodes = new NodeFilter(globs, files.isEmpty() ? null : kept);
    }
    return nodes;
  }

  synchronized WikiPages wikiPages() throws IOException {
    if (wikiPages == null) {
      WikiPages pages = new WikiPages();
      List<InputPiece> files = InputPlan.of(conf, InputKind.LINKS).wholeFiles();
      readTable(files, "page", file -> pages.readPages(file.sqlRows()));
      readTable(files, "redirect", file -> pages.readRedirects(file.sqlRows()));
      readTable(files, "linktarget", file -> pages.readLinkTargets(file.sqlRows()));
      wikiPages = pages;
    }
    return wikiPages;
  }

  private synchronized WarcCatalog crawl() throws IOException {
    if (crawl == null) {
      crawl = CrawledPages.catalog(InputPlan.of(conf, InputKind.LINKS).wholeFiles(), conf);
    }
    return crawl;
  }

  private void readTable(List<InputPiece> files, String table, SideReading.Step step)
      throws IOException {
    new SideReading(conf, settings, sideCounts::notice)
        .each(
            files.stream().filter(file -> file.schema().table().header().contains(table)).toList(),
            step);
  }

  private OpenPiece open(InputPiece piece) throws IOException {
    OpenPiece open =
        new OpenPiece(piece, conf, settings, BrokenLineSink.inNote(conf, piece.index()));
    if (piece.index() == 0) {
      open.inputCounts().add(sideCounts);
    }
    return open;
  }

  synchronized Redirects redirects() throws IOException {
    if (redirects == null) {
      Redirects loaded = new Redirects();
      for (String file : SideFileNames.of(SideFileOptions.REDIRECTS, conf)) {
        Redirects ofFile = new Redirects();
        sideFiles().links(file, ofFile);
        loaded.add(file, ofFile);
      }
      loaded.resolve(sideCounts);
      redirects = loaded;
    }
    return redirects;
  }

  private synchronized Map<Span, Span> tagNames() throws IOException {
    if (tagNames == null) {
      tagNames = sideFiles().tagNames();
    }
    return tagNames;
  }

  /** The plan has already told what was assumed about the side files. */
  private SideFiles sideFiles() {
    return new SideFiles(conf, sideCounts::notice, assumed -> {});
  }
}
