/** The commands: each turns its flags into calls of the Java API, and prints what comes back. */
@NullMarked
package io.girank.driver.command;

import org.jspecify.annotations.NullMarked;
