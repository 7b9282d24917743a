/** The Spark GraphX peer. */
@NullMarked
package io.girank.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
