/** The paper's networks and a few examples, each laid out so that its structure shows. */
@NullMarked
package org.stableinfluence.generate;

import org.jspecify.annotations.NullMarked;
