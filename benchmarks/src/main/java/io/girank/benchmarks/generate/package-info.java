/** Seeded inputs: text for the timed programs, and the same facts as ints for the verifiers. */
@NullMarked
package io.girank.benchmarks.generate;

import org.jspecify.annotations.NullMarked;
