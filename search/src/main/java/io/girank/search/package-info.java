/** An open index. The packages below build, store, search and serve it. */
@NullMarked
package io.girank.search;

import org.jspecify.annotations.NullMarked;
