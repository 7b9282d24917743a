/** {@code girank sweep}: one command run over a grid of flag values, measured and plotted. */
@NullMarked
package io.girank.driver.sweep;

import org.jspecify.annotations.NullMarked;
