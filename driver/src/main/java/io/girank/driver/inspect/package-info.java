/** Looks at input files without running a job. */
@NullMarked
package io.girank.driver.inspect;

import org.jspecify.annotations.NullMarked;
