/**
 * Write a {@link io.girank.program.VertexProgram}, and test it {@link io.girank.program.InMemory}.
 */
@NullMarked
package io.girank.program;

import org.jspecify.annotations.NullMarked;
