/** PageRank, and the weighted walk that Adapted PageRank and FolkRank share with it. */
@NullMarked
package io.girank.pagerank;

import org.jspecify.annotations.NullMarked;
