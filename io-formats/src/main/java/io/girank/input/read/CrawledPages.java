package io.girank.input.read;

import com.google.common.collect.Maps;
import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.input.Format;
import io.girank.input.ReadSettings;
import io.girank.input.parse.warc.WarcCatalog;
import io.girank.input.parse.warc.WebPage;
import io.girank.input.plan.FileSplitter;
import io.girank.input.plan.InputFile;
import io.girank.input.plan.InputPiece;
import io.girank.input.recognise.GuessReport;
import io.girank.input.recognise.Hints;
import io.girank.input.recognise.Purpose;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/** The latest pages of some WARC files, read outside a job. */
public final class CrawledPages {
  private final Configuration conf;
  private final Consumer<String> warnings;
  private final List<InputPiece> files;
  private final WarcCatalog catalog;

  /** Each path is a WARC file, or a folder or glob with nothing else. */
  public CrawledPages(List<String> paths, Configuration conf, Consumer<String> warnings)
      throws IOException {
    this.conf = conf;
    this.warnings = warnings;
    List<InputFile> found =
        InputFile.all(paths, Purpose.LINKS, Hints.of(Optional.empty()), conf, warnings);
    files = new FileSplitter(conf, found).wholeFiles();
    for (InputPiece file : files) {
      if (file.schema().format() != Format.WARC) {
        throw new BadInputException(file.stored().name() + " is no WARC file; leave it out.");
      }
    }
    catalog = catalog(files, conf);
    if (catalog.isEmpty()) {
      throw new BadInputException(
          files.get(0).stored().name()
              + " holds no web page; give WARC, WET or WACZ files that do, not WAT files.");
    }
  }

  /** Says nothing of broken records, which the reading of the pages meets again. */
  static WarcCatalog catalog(List<InputPiece> files, Configuration conf) throws IOException {
    SideReading reading = new SideReading(conf, ReadSettings.of(conf), warning -> {});
    List<InputPiece> crawl =
        files.stream().filter(file -> file.schema().format() == Format.WARC).toList();
    return new WarcCatalog(
        step -> reading.each(crawl, file -> file.captures(new GuessReport("")).each(step)));
  }

  public WarcCatalog catalog() {
    return catalog;
  }

  /** Hands over each page with its address, and returns the counts of what was left out. */
  public Map<String, Long> read(BiConsumer<String, WebPage> pages) throws IOException {
    InputCounts counts = new InputCounts();
    catalog.count(counts::add);
    new SideReading(conf, ReadSettings.of(conf), warnings)
        .each(
            files,
            file -> {
              file.captures(file.report()).each(catalog.pages(file.report(), pages));
              counts.add(file.inputCounts());
            });
    return Maps.filterKeys(
        counts.counts(),
        name -> !name.equals(InputCounts.LINES) && !name.equals(InputCounts.REJECTED));
  }
}
