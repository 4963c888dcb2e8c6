/** The study "Budget curve". Internal. */
@NullMarked
package org.stableinfluence.study.budget;

import org.jspecify.annotations.NullMarked;
