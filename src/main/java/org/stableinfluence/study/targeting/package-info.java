/** The study "Does targeting help?", and its rivals. Internal. */
@NullMarked
package org.stableinfluence.study.targeting;

import org.jspecify.annotations.NullMarked;
