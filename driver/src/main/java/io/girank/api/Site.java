package io.girank.api;

import io.girank.search.web.Appearance;

/** How the page of a {@link Server} presents an index. */
public final class Site {
  Appearance appearance = Appearance.PLAIN;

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
}
