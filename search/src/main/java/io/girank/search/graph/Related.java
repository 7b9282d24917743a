package io.girank.search.graph;

import java.util.List;

/**
 * The nodes that belong with some others.
 *
 * @param nodes the best of each kind: resources, then tags, then users
 * @param bound no node's score is farther than this from the exact one
 */
public record Related(List<Scored> nodes, double bound) {}
