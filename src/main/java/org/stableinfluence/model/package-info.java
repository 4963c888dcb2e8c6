/**
 * The immutable model: people, ties, thresholds, costs, groups, uncertainty and the subsidy. People
 * are numbered from 0; names are only labels and may repeat.
 */
@NullMarked
package org.stableinfluence.model;

import org.jspecify.annotations.NullMarked;
