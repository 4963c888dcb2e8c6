/** The study "Seeds needed". Internal. */
@NullMarked
package org.stableinfluence.study.seeds;

import org.jspecify.annotations.NullMarked;
