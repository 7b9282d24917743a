/**
 * What jobs need around them wherever they run: settings, a ZooKeeper, a log, and the undoing of
 * all that.
 */
@NullMarked
package io.girank.driver.runtime;

import org.jspecify.annotations.NullMarked;
