/** Stage 2: the bytes that a stored file holds, whole or in ranges. */
@NullMarked
package io.girank.input.unpack;

import org.jspecify.annotations.NullMarked;
