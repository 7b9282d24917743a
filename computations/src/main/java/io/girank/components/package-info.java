/** Weak and strong components. */
@NullMarked
package io.girank.components;

import org.jspecify.annotations.NullMarked;
