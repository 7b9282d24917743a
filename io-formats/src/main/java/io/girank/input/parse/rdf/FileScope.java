package io.girank.input.parse.rdf;

import java.net.URI;
import java.net.URISyntaxException;

/**
 * What keeps one file's own names apart from those of the other files of a run.
 *
 * @param blankSuffix ends the labels of its blank nodes
 * @param base what its relative IRIs are resolved against, until it names a base itself
 */
public record FileScope(String blankSuffix, String base) {
  /** Stands in for a lone file's base, and is cut off again, so relative IRIs stay relative. */
  static final String NO_BASE = "girank://base/";

  /**
   * The suffix is empty for the only file of a run. Among several, the base is a file's address.
   */
  public static FileScope of(String suffix, String fileName) {
    return new FileScope(suffix, suffix.isEmpty() ? NO_BASE : address(fileName));
  }

  private static String address(String name) {
    String folder = name.startsWith("/") ? "" : System.getProperty("user.dir") + "/";
    // One slash, since RDF4J's parser of RDF/XML would make one of three, and its others not.
    String address =
        name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*") ? name : "file:" + folder + name;
    int colon = address.indexOf(':');
    try {
      // This constructor escapes all that would end a path, but for the question mark.
      return new URI(address.substring(0, colon), address.substring(colon + 1), null)
          .toString()
          .replace("?", "%3F");
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
