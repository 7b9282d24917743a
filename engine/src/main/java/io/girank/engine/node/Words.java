package io.girank.engine.node;

/** The type of message that several of the node layout's computations declare. */
public final class Words extends NodeMessage {}
