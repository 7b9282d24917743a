/**
 * The data of the block layout. {@code Block}, {@code Batch} and {@code Parcel} are the vertex
 * value, edge value and message of programs that {@code GiraphRunner} is given, so they keep these
 * names.
 */
@NullMarked
package io.girank.block;

import org.jspecify.annotations.NullMarked;
