/**
 * The options that say how to read. The packages below are the stages of a file's way, and each
 * uses only those before it: find, unpack, decode, recognise, plan, parse, select, read. None uses
 * Giraph.
 */
@NullMarked
package io.girank.input;

import org.jspecify.annotations.NullMarked;
