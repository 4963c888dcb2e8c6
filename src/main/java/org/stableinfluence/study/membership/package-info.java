/** The study "Who really matters?". Internal. */
@NullMarked
package org.stableinfluence.study.membership;

import org.jspecify.annotations.NullMarked;
