package io.girank.engine.job;

/** Marks girank's own computations, which run only under their master computes. */
public interface NeedsMaster {}
