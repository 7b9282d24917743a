/** What the user sees: results on standard output, everything else on standard error. */
@NullMarked
package io.girank.driver.console;

import org.jspecify.annotations.NullMarked;
