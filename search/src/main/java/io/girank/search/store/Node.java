package io.girank.search.store;

import io.girank.engine.name.Kind;
import java.util.List;

/**
 * A page, resource, user or tag in an index.
 *
 * @param number its place in the index that gave it, and in no other
 * @param id what names it in a question: its name, {@code user:NAME} or {@code tag:NAME}
 * @param kind a page is a resource
 * @param label its label, else its decoded local name
 * @param tags the tags that most people gave it, commonest first
 */
public record Node(
    int number, String id, String name, Kind kind, String label, String text, List<String> tags) {
  public boolean user() {
    return kind == Kind.USER;
  }
}
