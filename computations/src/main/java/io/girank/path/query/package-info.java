/** The RDFPath language: its parser, its typed model, and how names and filters match terms. */
@NullMarked
package io.girank.path.query;

import org.jspecify.annotations.NullMarked;
