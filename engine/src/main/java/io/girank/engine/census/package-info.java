/** Questions that the master asks of all nodes, in either layout: counts, names, seeds. */
@NullMarked
package io.girank.engine.census;

import org.jspecify.annotations.NullMarked;
