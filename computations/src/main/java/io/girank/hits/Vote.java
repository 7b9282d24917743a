package io.girank.hits;

import io.girank.engine.node.NodeMessage;

/** The type of message that {@link NodeHits} declares. */
public final class Vote extends NodeMessage {}
