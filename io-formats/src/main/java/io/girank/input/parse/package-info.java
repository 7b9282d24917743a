/** Stage 6: parsers, in the packages below, and the sinks that they fill. Plain Java. */
@NullMarked
package io.girank.input.parse;

import org.jspecify.annotations.NullMarked;
