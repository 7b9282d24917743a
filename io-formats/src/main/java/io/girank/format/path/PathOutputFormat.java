package io.girank.format.path;

import io.girank.format.PartOutputFormat;
import io.girank.path.Packet;
import io.girank.path.PathBlock;
import org.apache.hadoop.io.IntWritable;

/** The name under which {@code GiraphRunner} is given the output format of a path query. */
public final class PathOutputFormat extends PartOutputFormat<IntWritable, PathBlock, Packet> {}
