/** Questions to the graph: chains, neighbourhoods, related nodes and recommendations. */
@NullMarked
package io.girank.search.graph;

import org.jspecify.annotations.NullMarked;
