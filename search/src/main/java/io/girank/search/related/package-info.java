/** What belongs with a node, and what to recommend to a user, from the graph near them. */
@NullMarked
package io.girank.search.related;

import org.jspecify.annotations.NullMarked;
