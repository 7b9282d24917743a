package io.girank.api;

import io.girank.search.web.Appearance;
import java.util.ArrayList;
import java.util.List;

/** How the page of a {@link Server} presents an index. */
public final class Site {
  Appearance appearance = Appearance.PLAIN;
  final List<String> allowedHosts = new ArrayList<>();

  private Site() {}

  /** A site with girank's own title, on which only names that are web addresses lead elsewhere. */
  public static Site plain() {
    return new Site();
  }

  /** Names the site. */
  public Site title(String title) {
    appearance = new Appearance(title, appearance.linkTemplate());
    return this;
  }

  /** Where titles lead: an http(s) address with {@code {name}} or {@code {label}} in it. */
  public Site linkTemplate(String template) {
    appearance = new Appearance(appearance.title(), template);
    return this;
  }

  /**
   * Adds a host name, such as {@code search.example.org}, that a server on loopback answers to. A
   * reverse proxy that passes on the visitor's {@code Host} header needs this.
   */
  public Site allowHost(String name) {
    allowedHosts.add(name);
    return this;
  }
}
