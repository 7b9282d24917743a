/**
 * Result folders: who may write to one, how a result replaces another, and how its rows are read.
 */
@NullMarked
package io.girank.driver.folder;

import org.jspecify.annotations.NullMarked;
