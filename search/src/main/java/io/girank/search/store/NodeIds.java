package io.girank.search.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.name.Names;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How nodes are named in an index. In a link graph a node's id is its name. In a folksonomy a user
 * is {@code user:NAME}, and a resource is {@code resource:NAME} or, where that is clear, its name.
 */
public final class NodeIds {
  public static final String USER = "user:";
  static final String TAG = "tag:";
  static final String RESOURCE = "resource:";

  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private NodeIds() {}

  /** The id of a folksonomy's resource. */
  public static String resource(String name) {
    return name.startsWith(USER) || name.startsWith(RESOURCE) ? RESOURCE + name : name;
  }

  /** The id of a folksonomy's node from any spelling, with or without {@code resource:}. */
  public static String shortest(String spelling) {
    return spelling.startsWith(RESOURCE) ? resource(name(spelling)) : spelling;
  }

  /** The name within the id of a folksonomy's node. */
  public static String name(String id) {
    return id.substring(
        id.startsWith(USER) ? USER.length() : id.startsWith(RESOURCE) ? RESOURCE.length() : 0);
  }

  /** The title of a node that has no label: its decoded local name. */
  public static String title(String name) {
    return decode(Names.localPart(name)).replace('_', ' ');
  }

  /** Undoes percent-encoding. A plus, a bare percent sign and escapes that are not UTF-8 stay. */
  public static String decode(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run -> {
              String decoded = URLDecoder.decode(run.group(), UTF_8);
              return Matcher.quoteReplacement(decoded.contains("\uFFFD") ? run.group() : decoded);
            });
  }
}
