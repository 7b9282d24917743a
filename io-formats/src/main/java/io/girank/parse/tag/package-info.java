/** Tag cleaning and bookmark exports. */
@NullMarked
package io.girank.parse.tag;

import org.jspecify.annotations.NullMarked;
