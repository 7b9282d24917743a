/** Running jobs on YARN. */
@NullMarked
package io.girank.driver.cluster;

import org.jspecify.annotations.NullMarked;
