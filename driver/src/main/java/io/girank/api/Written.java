package io.girank.api;

/**
 * What a {@link WriteBack} did.
 *
 * @param rows the rows of a new table, or those that an update has left with a node's score
 * @param namesWithoutRow the nodes that an update found in no row
 * @param rowsWithoutScore the rows whose key is no node, which an update leaves as they are
 */
public record Written(long rows, long namesWithoutRow, long rowsWithoutScore) {}
