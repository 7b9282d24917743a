/** Node names: UTF-8 bytes, and how people abbreviate them. */
@NullMarked
package io.girank.engine.name;

import org.jspecify.annotations.NullMarked;
