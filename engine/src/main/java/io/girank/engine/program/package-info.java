/**
 * Runs a vertex program in either layout: its values, their way to the neighbours, and its rows.
 */
@NullMarked
package io.girank.engine.program;

import org.jspecify.annotations.NullMarked;
