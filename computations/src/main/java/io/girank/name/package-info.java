/** Node names: UTF-8 bytes, and how people abbreviate them. */
@NullMarked
package io.girank.name;

import org.jspecify.annotations.NullMarked;
