package io.girank.search.web;

import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.search.store.Node;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a site's owner chooses: its title, and where its nodes lead.
 *
 * @param linkTemplate an http(s) address with {@code {name}} or {@code {label}} after its host
 */
public record Appearance(String title, @Nullable String linkTemplate) {
  public static final Appearance PLAIN = new Appearance("girank search", null);

  private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^/?#\\s].*");
  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(?i:https?)://[^/?#{}\\\\\\s]+[/?#](?:[^{}\\s]*\\{(?:name|label)})+[^{}\\s]*");
  private static final Escaper LABEL = new PercentEscaper("-._~", false);
  private static final Escaper NAME = new PercentEscaper("-._~/:(),%", false);
  private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** Refuses a blank title, and a template that could lead anywhere but to its own host. */
  public Appearance {
    if (title.isBlank()) {
      throw new BadInputException("--title is empty; give the site's name.");
    }
    if (linkTemplate != null && !TEMPLATE.matcher(linkTemplate).matches()) {
      throw new BadInputException(
          "--link-template must be an http or https address with {name} or {label} after its host, such as https://example.org/wiki/{name}, not '%s'."
              .formatted(linkTemplate));
    }
  }

  /** The http(s) address that a node's title leads to, if it has one. */
  @Nullable String link(Node node) {
    if (WEB_ADDRESS.matcher(node.name()).matches()) {
      return node.name();
    }
    if (linkTemplate == null || node.kind() != Kind.RESOURCE) {
      return null;
    }
    // Names are often percent-encoded already.
    String name = BARE_PERCENT.matcher(NAME.escape(node.name())).replaceAll("%25");
    return linkTemplate.replace("{name}", name).replace("{label}", LABEL.escape(node.label()));
  }
}
