/** The work that girank does, done with other JVM libraries. */
@NullMarked
package io.girank.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
