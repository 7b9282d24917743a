package io.girank.distances;

import io.girank.engine.node.NodeValue;

/** The vertex value of {@link NodeDistances}. Its text is the distances, tab-separated. */
public final class HopTable extends NodeValue {}
