/** Stage 3: bytes to lines of valid UTF-8, with encodings, line ends and limits. */
@NullMarked
package io.girank.input.decode;

import org.jspecify.annotations.NullMarked;
