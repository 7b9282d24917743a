package io.girank.search.graph;

import io.girank.search.store.Node;
import java.util.List;

/**
 * A part of the graph to draw.
 *
 * @param nodes a node, and then its most important neighbours
 * @param links pairs of places in {@code nodes}, from and to. What has no direction is there both
 *     ways
 * @param neighbours how many the node has in all
 */
public record Neighbourhood(List<Node> nodes, List<int[]> links, int neighbours) {}
