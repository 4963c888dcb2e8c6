/** What a user says a file means, and the questions that ask for it. */
@NullMarked
package org.stableinfluence.format.meaning;

import org.jspecify.annotations.NullMarked;
