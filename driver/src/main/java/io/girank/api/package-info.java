/**
 * girank for Java programs. Open a {@link io.girank.api.Runner}, give it a {@link
 * io.girank.api.Job} and read the {@link io.girank.api.Result}; or open an {@link
 * io.girank.api.Index} and ask it. Nothing here prints, and failures are subclasses of {@link
 * io.girank.engine.GirankException}.
 */
@NullMarked
package io.girank.api;

import org.jspecify.annotations.NullMarked;
