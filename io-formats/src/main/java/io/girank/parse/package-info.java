/** What the parsers share: the sinks they fill and the report they keep. Plain Java. */
@NullMarked
package io.girank.parse;

import org.jspecify.annotations.NullMarked;
