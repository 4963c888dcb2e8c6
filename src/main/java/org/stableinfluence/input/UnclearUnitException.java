package org.stableinfluence.input;

import org.stableinfluence.model.BadInputException;

/** Thresholds look like percentages or counts. Naming a {@link ThresholdUnit} settles it. */
public final class UnclearUnitException extends BadInputException {
  UnclearUnitException(String finding) {
    super(
        finding
            + ". A threshold is a share from 0 to 1, and anyone above 1 never adopts unaided. Is a percentage meant, or a count of contacts? Set the threshold unit to percent or count, or to share if they really are intransigent.");
  }
}
