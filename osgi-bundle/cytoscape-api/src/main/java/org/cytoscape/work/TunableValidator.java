package org.cytoscape.work;

public interface TunableValidator {
  enum ValidationState {
    OK,
    INVALID
  }

  ValidationState getValidationState(Appendable message);
}
