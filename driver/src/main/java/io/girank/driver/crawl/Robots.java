package io.girank.driver.crawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import io.girank.input.parse.warc.Capture;
import io.girank.input.parse.warc.WebAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fetches, keeps and applies robots.txt, by RFC 9309. */
final class Robots {
  /** Section 2.5 asks for at least 500 KiB. */
  private static final int BYTES = 512 << 10;

  private static final CharMatcher LINE_END = CharMatcher.anyOf("\r\n");
  private static final int REDIRECTS = 5;
  private static final int KEPT_BYTES = 64 << 20;
  private static final Rules NONE =
      new Rules(
          new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_ALL), FetchFailure.ROBOTS);

  private final Fetcher fetcher;
  private final Hosts hosts;
  private final Cache<String, Rules> byOrigin =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .expireAfterWrite(Duration.ofHours(24))
          .maximumWeight(KEPT_BYTES)
          .weigher((String origin, Rules rules) -> rules.bytes())
          .build();

  /** What a site allows, and the status of what it does not. */
  record Rules(SimpleRobotRules parsed, FetchFailure refusal) {
    static Rules unreachable(FetchFailure why) {
      return new Rules(new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_NONE), why);
    }

    boolean allow(String address) {
      return parsed.isAllowed(address);
    }

    private int bytes() {
      return 300
          + parsed.getRobotRules().stream().mapToInt(rule -> 80 + rule.getPrefix().length()).sum();
    }
  }

  Robots(Fetcher fetcher, Hosts hosts) {
    this.fetcher = fetcher;
    this.hosts = hosts;
  }

  Optional<Rules> known(String address) {
    return Optional.ofNullable(byOrigin.getIfPresent(WebAddress.origin(address)));
  }

  /** Makes the rules for an address {@link #known}. */
  void fetch(Host host, String address) throws IOException, InterruptedException {
    String origin = WebAddress.origin(address);
    Rules rules;
    try {
      rules = rules(origin + "/robots.txt");
    } catch (FetchFailure.Thrown e) {
      rules = Rules.unreachable(e.failure);
    }
    host.slowDown(Duration.ofMillis(Math.max(0, rules.parsed().getCrawlDelay())));
    byOrigin.put(origin, rules);
  }

  private Rules rules(String first) throws IOException, InterruptedException {
    String address = first;
    int redirects = 0;
    int tries = 0;
    while (redirects <= REDIRECTS) {
      Host host = hosts.named(WebAddress.host(address));
      try (Response response = fetcher.get(host, address, Map.of(), BYTES)) {
        if (response.isPage()) {
          return parse(first, response);
        }
        if (response.location().isPresent()) {
          address = response.location().get();
          redirects++;
        } else if (!response.isBusy() || ++tries == HostWorker.TRIES) {
          return Capture.isGone(response.status())
              ? NONE
              : Rules.unreachable(FetchFailure.ROBOTS_UNREACHABLE);
        }
      }
    }
    return NONE;
  }

  private static Rules parse(String address, Response response) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    boolean cut = response.unpack(BYTES, content) || !response.whole();
    // Half a rule could allow what the whole does not.
    int length = cut ? LINE_END.lastIndexIn(content.toString(ISO_8859_1)) + 1 : content.size();
    SimpleRobotRules parsed =
        new SimpleRobotRulesParser(Long.MAX_VALUE, 0)
            .parseContent(
                address,
                Arrays.copyOf(content.toByteArray(), length),
                "text/plain",
                List.of(CrawlSettings.PRODUCT));
    addOtherSpellings(parsed);
    return new Rules(parsed, FetchFailure.ROBOTS);
  }

  /**
   * By section 2.2.2, {@code ?to=https://} is {@code ?to=https%3A%2F%2F}; not so to the library.
   */
  private static void addOtherSpellings(SimpleRobotRules rules) {
    for (SimpleRobotRules.RobotRule rule : List.copyOf(rules.getRobotRules())) {
      int mark = rule.getPrefix().indexOf('?');
      if (mark >= 0) {
        String path = rule.getPrefix().substring(0, mark);
        String query = rule.getPrefix().substring(mark).replace("\\", "%5C");
        rules.addRule(path + query.replace(":", "%3A").replace("/", "%2F"), rule.isAllow());
        rules.addRule(path + query.replace("%3A", ":").replace("%2F", "/"), rule.isAllow());
      }
    }
    rules.sortRules();
  }
}
