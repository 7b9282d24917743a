/** The files of a saved graph: its manifest, its records and its blocks. */
@NullMarked
package io.girank.engine.saved;

import org.jspecify.annotations.NullMarked;
