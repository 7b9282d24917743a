/** Words: how text is cut, folded and stemmed, and how a typed query becomes a Lucene query. */
@NullMarked
package io.girank.search.text;

import org.jspecify.annotations.NullMarked;
