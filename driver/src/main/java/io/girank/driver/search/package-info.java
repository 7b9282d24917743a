/** The commands that build, search and serve an index. */
@NullMarked
package io.girank.driver.search;

import org.jspecify.annotations.NullMarked;
