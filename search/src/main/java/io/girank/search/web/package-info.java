/** The HTTP API and the page that uses it. */
@NullMarked
package io.girank.search.web;

import org.jspecify.annotations.NullMarked;
