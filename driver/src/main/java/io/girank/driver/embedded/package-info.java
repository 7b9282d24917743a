/** Runs a job inside the driver's own JVM. */
@NullMarked
package io.girank.driver.embedded;

import org.jspecify.annotations.NullMarked;
