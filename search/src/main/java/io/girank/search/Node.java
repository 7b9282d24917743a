package io.girank.search;

import java.util.List;

/**
 * A page, resource or user in an index.
 *
 * @param number its place in the index that gave it, and in no other
 * @param id what names it as a start node: its name, or {@code user:NAME}
 * @param label its label, else its decoded local name
 * @param text the start of its text
 * @param tags the tags that most people gave it, commonest first
 */
public record Node(
    int number,
    String id,
    String name,
    boolean user,
    String label,
    String text,
    List<String> tags) {}
