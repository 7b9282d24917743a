/** Stage 4: tells from a file's first lines what it is and how to read it. */
@NullMarked
package io.girank.input.recognise;

import org.jspecify.annotations.NullMarked;
