/** Settings, declared once and read from a Hadoop configuration. */
@NullMarked
package io.girank.engine.option;

import org.jspecify.annotations.NullMarked;
