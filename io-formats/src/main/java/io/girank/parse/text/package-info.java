/** Bytes to lines of valid UTF-8: encodings, line ends and limits, for every reader. */
@NullMarked
package io.girank.parse.text;

import org.jspecify.annotations.NullMarked;
