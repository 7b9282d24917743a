package io.girank.format;

/** The name under which {@code GiraphRunner} is given the output format of a ranking. */
public final class ScoreOutputFormat extends ResultOutputFormat {}
