package io.girank.crawler;

import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import io.girank.input.InputOptions;
import io.girank.input.parse.warc.WarcCatalog;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of a crawl. */
public final class CrawlOptions {
  private static final Pattern AGE = Pattern.compile("(\\d{1,9})\\s*([smhdw])");
  private static final String UNITS = "smhdw";
  private static final int[] SECONDS = {1, 60, 3600, 86_400, 604_800};
  private static final long LARGEST_PAGE = 256 << 20;

  static final Option<Integer> DEPTH =
      Option.count(
              "depth",
              0,
              Integer.MAX_VALUE,
              "Follow links this many steps, within the hosts of the input.")
          .byDefault("0");
  static final Option<Duration> REFRESH =
      Option.of(
          "refresh",
          "AGE",
          "an age such as 0, 90s, 30m, 12h, 7d or 2w",
          "Ask again for pages that were fetched longer ago than this, such as 12h or 7d. Never if not given.",
          CrawlOptions::age);
  static final Option<Boolean> PRUNE =
      Option.flag("prune", "Remove from the folder all that the input no longer leads to.");
  static final Option<Double> DELAY =
      Option.number("delay", 0, 3600, "Seconds from one request to a host to the next.")
          .byDefault("1");
  static final Option<Integer> CONNECTIONS =
      Option.count("connections", 1, 4096, "How many hosts to ask at once.").byDefault("256");
  static final Option<Double> TIMEOUT =
      Option.number(
              "timeout", 0.01, 86_400, "Seconds that one request may take, up to its last byte.")
          .byDefault("30");
  static final Option<Long> MAX_SIZE =
      Option.of(
              "max-size",
              "SIZE",
              "a size such as 64k or 10m, up to 256m",
              "The largest page, as sent and after unpacking.",
              text -> Values.bytes(text).filter(size -> size <= LARGEST_PAGE))
          .byDefault("10m");
  static final Option<Integer> MAX_REDIRECTS =
      Option.count(
              "max-redirects",
              0,
              WarcCatalog.MOST_REDIRECTS,
              "How many redirects in a row to follow.")
          .byDefault("10");
  static final Option<Boolean> ALLOW_PRIVATE =
      Option.flag("allow-private", "Also connect to loopback, private and link-local addresses.");
  static final Option<String> CONTACT =
      Option.of(
          "contact",
          "TEXT",
          "a web or mail address in ASCII, without spaces or brackets",
          "A web or mail address that tells sites, in User-Agent, who crawls them.",
          text -> Optional.of(text).filter(given -> given.matches("[!-~&&[^()\\\\]]+")));

  private CrawlOptions() {}

  /** These, and the options that say how to read the input. */
  public static List<Option<?>> all() {
    return List.of(
        DEPTH,
        REFRESH,
        PRUNE,
        DELAY,
        CONNECTIONS,
        TIMEOUT,
        MAX_SIZE,
        MAX_REDIRECTS,
        ALLOW_PRIVATE,
        CONTACT,
        InputOptions.FORMAT,
        InputOptions.ENCODING,
        InputOptions.SEPARATOR,
        InputOptions.QUOTES,
        InputOptions.HEADER,
        InputOptions.COLUMNS,
        InputOptions.STRICT);
  }

  private static Optional<Duration> age(String text) {
    Matcher age = AGE.matcher(text.strip().toLowerCase(Locale.ROOT).replaceAll("^0$", "0s"));
    return Optional.of(age)
        .filter(Matcher::matches)
        .map(found -> Duration.ofSeconds(SECONDS[UNITS.indexOf(found.group(2))]))
        .map(unit -> unit.multipliedBy(Long.parseLong(age.group(1))));
  }
}
