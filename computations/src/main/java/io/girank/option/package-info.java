/** Settings, declared once and read from a Hadoop configuration. */
@NullMarked
package io.girank.option;

import org.jspecify.annotations.NullMarked;
