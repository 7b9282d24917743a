/** The commands that run one job and print its result. */
@NullMarked
package io.girank.driver.command;

import org.jspecify.annotations.NullMarked;
