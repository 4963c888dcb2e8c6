/**
 * Internal: the search over worlds, which also takes the questions that the others cannot. Walks
 * find plans on ever new samples, a referee compares them on another, and over given worlds an
 * enumeration proves small cases.
 */
@NullMarked
package org.stableinfluence.optimize.worlds;

import org.jspecify.annotations.NullMarked;
