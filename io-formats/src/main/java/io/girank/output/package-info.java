/** A job's output folder, as others read it. No Giraph class is needed. */
@NullMarked
package io.girank.output;

import org.jspecify.annotations.NullMarked;
