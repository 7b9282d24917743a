package io.girank.distances;

import io.girank.engine.node.NodeMessage;

/** The type of message that {@link NodeDistances} declares. */
public final class SeedBits extends NodeMessage {}
