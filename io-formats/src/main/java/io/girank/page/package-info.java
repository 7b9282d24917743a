/** Pages of figures and plots, with no script and nothing to fetch. */
@NullMarked
package io.girank.page;

import org.jspecify.annotations.NullMarked;
