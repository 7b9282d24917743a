package io.girank.crawler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.input.parse.warc.WebAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matching by RFC 9309, sections 2.2.2 and 2.2.3. */
class RobotsTest {
  private static final String SITE = "http://site.test";

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          '',                       '',                    /,                             true
          /,                        '',                    /a,                            false
          /,                        '',                    /robots.txt,                   true
          /index.html,              '',                    /,                             true
          /index.html,              '',                    /index.html,                   false
          /shut/,                   /shut/index.html,      /shut/,                        false
          /shut/,                   /shut/index.html,      /shut/index.html,              true
          /*.js$,                   '',                    /a.js/b.js,                    false
          /*.js$,                   '',                    /a.js/b,                       true
          /only$,                   '',                    /only,                         false
          /only$,                   '',                    /only/only,                    true
          /*ab*ba$,                 '',                    /abba,                         false
          /*ab*ba$,                 '',                    /aba,                          true
          /star%2A,                 '',                    /star*,                        false
          /star%2A,                 '',                    /stars,                        true
          /a$b,                     '',                    /a$b,                          false
          /odd|[x],                 '',                    /odd|[x],                      false
          /?to=https://foo.bar,     '',                    /?to=https%3A%2F%2Ffoo.bar,    false
          /?to=https%3A%2F%2Ffoo,   '',                    /?to=https://foo,              false
          /?to=https://foo,         /?to=https://foo/a,    /?to=https%3A%2F%2Ffoo%2Fa,    true
          /a%2Fb?,                  '',                    /a/b?c,                        true
          """)
  void theLongestRuleThatSpellsAPathDecides(
      String disallow, String allow, String path, boolean allowed) {
    String text = "User-agent: *\nDisallow: " + disallow + "\nAllow: " + allow + "\n";
    Robots.Rules rules = Robots.parse(SITE + "/robots.txt", text.getBytes(UTF_8));
    assertThat(rules.allow(WebAddress.normal(SITE + path).orElseThrow())).isEqualTo(allowed);
  }
}
