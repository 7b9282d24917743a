/** RDFPath queries as one Giraph job, which advances all paths by one hop per superstep. */
@NullMarked
package io.girank.path;

import org.jspecify.annotations.NullMarked;
