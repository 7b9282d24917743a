/** SocialPageRank (Bao et al. 2007): popularity passed among resources, users and tags. */
@NullMarked
package io.girank.socialrank;

import org.jspecify.annotations.NullMarked;
