/** The crawler: what to fetch next, fetching it politely, and the folder that keeps it. */
@NullMarked
package io.girank.crawler;

import org.jspecify.annotations.NullMarked;
