package io.girank.format;

/** The name under which {@code GiraphRunner} is given the output format of seed distances. */
public final class DistanceOutputFormat extends ResultOutputFormat {}
