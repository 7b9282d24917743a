package io.girank.crawler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparingInt;

import com.google.common.base.CharMatcher;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRules.RobotRule;
import crawlercommons.robots.SimpleRobotRulesParser;
import io.girank.input.parse.warc.Capture;
import io.girank.input.parse.warc.WebAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fetches, keeps and applies robots.txt, by RFC 9309. */
final class Robots {
  /** Section 2.5 asks for at least 500 KiB. */
  private static final int BYTES = 512 << 10;

  private static final CharMatcher LINE_END = CharMatcher.anyOf("\r\n");
  private static final int REDIRECTS = 5;
  private static final int KEPT_BYTES = 64 << 20;
  private static final Rules NONE = new Rules(List.of(), Duration.ZERO, FetchFailure.ROBOTS);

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
  record Rules(List<RobotRule> lines, Duration delay, FetchFailure refusal) {
    static Rules unreachable(FetchFailure why) {
      return new Rules(List.of(new RobotRule("/", false)), Duration.ZERO, why);
    }

    /** The longest rule that matches decides, and of two the one that allows (section 2.2.2). */
    boolean allow(String address) {
      String path = address.substring(WebAddress.origin(address).length());
      String literal = path.replace("*", "%2A").replace("$", "%24");
      String plain = withPlainQuery(literal);
      if (path.equals("/robots.txt")) {
        return refusal == FetchFailure.ROBOTS;
      }
      return lines.stream()
          .filter(rule -> matches(rule.getPrefix(), literal) || matches(plain(rule), plain))
          .max(
              comparingInt((RobotRule rule) -> plain(rule).length())
                  .thenComparing(RobotRule::isAllow))
          .map(RobotRule::isAllow)
          .orElse(true);
    }

    private static String plain(RobotRule rule) {
      return withPlainQuery(rule.getPrefix());
    }

    private int bytes() {
      return 300 + lines.stream().mapToInt(rule -> 80 + rule.getPrefix().length()).sum();
    }
  }

  Robots(Fetcher fetcher, Hosts hosts) {
    this.fetcher = fetcher;
    this.hosts = hosts;
  }

  Optional<Rules> known(String address) {
    return Optional.ofNullable(byOrigin.getIfPresent(WebAddress.origin(address)));
  }

  /** The rules for an address, which are fetched if they are not {@link #known}. */
  Rules of(String address) throws IOException, InterruptedException {
    Rules rules = known(address).orElse(null);
    if (rules == null) {
      try {
        rules = rules(WebAddress.origin(address) + "/robots.txt");
      } catch (FetchFailure.Thrown e) {
        rules = Rules.unreachable(e.failure);
      }
      hosts.of(address).slowDown(rules.delay());
      byOrigin.put(WebAddress.origin(address), rules);
    }
    return rules;
  }

  private Rules rules(String first) throws IOException, InterruptedException {
    String address = first;
    for (int redirects = 0; redirects <= REDIRECTS; redirects++) {
      try (Response response = fetcher.getPatiently(hosts.of(address), address, BYTES)) {
        if (response.isPage()) {
          return parse(first, response);
        }
        if (response.location().isEmpty()) {
          return Capture.isGone(response.status())
              ? NONE
              : Rules.unreachable(FetchFailure.ROBOTS_UNREACHABLE);
        }
        address = response.location().get();
      }
    }
    return NONE;
  }

  private static Rules parse(String address, Response response) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    boolean cut = response.unpack(BYTES, content);
    // Half a rule could allow what the whole does not.
    int length = cut ? LINE_END.lastIndexIn(content.toString(ISO_8859_1)) + 1 : content.size();
    return parse(address, Arrays.copyOf(content.toByteArray(), length));
  }

  static Rules parse(String address, byte[] text) {
    SimpleRobotRules parsed =
        new SimpleRobotRulesParser(Long.MAX_VALUE, 0)
            .parseContent(address, text, "text/plain", List.of(Fetcher.PRODUCT));
    Duration delay = Duration.ofMillis(Math.max(0, parsed.getCrawlDelay()));
    return new Rules(parsed.getRobotRules(), delay, FetchFailure.ROBOTS);
  }

  /** By section 2.2.2, {@code ?to=https%3A%2F%2F} is {@code ?to=https://}. */
  private static String withPlainQuery(String path) {
    int query = path.indexOf('?');
    return query < 0
        ? path
        : path.substring(0, query) + path.substring(query).replace("%3A", ":").replace("%2F", "/");
  }

  /**
   * By section 2.2.3. The library's own matching takes /index.html for /, and gives up on the end
   * anchor at the first place that fits.
   */
  private static boolean matches(String pattern, String path) {
    boolean anchored = pattern.endsWith("$");
    String[] pieces =
        pattern
            .substring(0, pattern.length() - (anchored ? 1 : 0))
            .replace("$", "%24")
            .split("\\*", -1);
    int at = 0;
    for (int i = 0; i < pieces.length; i++) {
      int found =
          anchored && i == pieces.length - 1
              ? path.lastIndexOf(pieces[i])
              : path.indexOf(pieces[i], at);
      if (found < at || (i == 0 && found > 0)) {
        return false;
      }
      at = found + pieces[i].length();
    }
    return !anchored || at == path.length();
  }
}
