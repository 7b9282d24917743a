/** How readers hand a graph to either layout. */
@NullMarked
package io.girank.engine.load;

import org.jspecify.annotations.NullMarked;
