/**
 * How a job gets at what is not its own: file systems, Kerberos tokens, and the driver's ZooKeeper.
 */
@NullMarked
package io.girank.engine.access;

import org.jspecify.annotations.NullMarked;
