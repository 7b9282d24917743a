/** What a running job tells its caller. */
@NullMarked
package io.girank.api.event;

import org.jspecify.annotations.NullMarked;
