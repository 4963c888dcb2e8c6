/** What studies share: a clock, and the best plan known for a question. Internal. */
@NullMarked
package org.stableinfluence.study.search;

import org.jspecify.annotations.NullMarked;
