/**
 * The block layout's supersteps: loading, the census, and the exchange of values between blocks.
 */
@NullMarked
package io.girank.engine.block;

import org.jspecify.annotations.NullMarked;
