/** Tells from a file's first lines what it is and how to read it. */
@NullMarked
package io.girank.parse.guess;

import org.jspecify.annotations.NullMarked;
