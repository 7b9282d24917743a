/** What a job's tasks tell each other and the driver: broadcasts, counts, notes and failures. */
@NullMarked
package io.girank.engine.job;

import org.jspecify.annotations.NullMarked;
