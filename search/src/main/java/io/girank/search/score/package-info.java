/** Orders the matches of a search by text, rank, shares and nearness to the start nodes. */
@NullMarked
package io.girank.search.score;

import org.jspecify.annotations.NullMarked;
