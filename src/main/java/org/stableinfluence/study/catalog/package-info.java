/** Which class carries out each kind of study. Internal. */
@NullMarked
package org.stableinfluence.study.catalog;

import org.jspecify.annotations.NullMarked;
