/** The command line's entry point and its list of commands. */
@NullMarked
package io.girank.driver;

import org.jspecify.annotations.NullMarked;
