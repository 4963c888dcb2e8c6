/**
 * Independent parts of a question in compact form, their reductions, and fast ways to try seeds on
 * them.
 */
@NullMarked
package org.stableinfluence.optimize.part;

import org.jspecify.annotations.NullMarked;
