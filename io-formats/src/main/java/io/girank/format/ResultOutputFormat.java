package io.girank.format;

import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;

/** Writes the result of any algorithm, from either layout. */
public class ResultOutputFormat
    extends PartOutputFormat<WritableComparable<?>, Writable, Writable> {}
