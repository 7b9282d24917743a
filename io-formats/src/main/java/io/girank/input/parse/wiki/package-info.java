/** The SQL dumps of a MediaWiki's pages and links. */
@NullMarked
package io.girank.input.parse.wiki;

import org.jspecify.annotations.NullMarked;
