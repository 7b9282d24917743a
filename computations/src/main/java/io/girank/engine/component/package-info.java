/** Connected components, which any job can be restricted by. */
@NullMarked
package io.girank.engine.component;

import org.jspecify.annotations.NullMarked;
