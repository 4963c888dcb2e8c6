package org.stableinfluence.report;

import org.stableinfluence.dynamics.Role;

/** A role's colours as 0xRRGGBB, the same in Cytoscape and in the HTML report. */
public record RoleColours(int fill, int border) {
  public static RoleColours of(Role role) {
    return switch (role) {
      case SEED -> new RoleColours(0x2F78E6, 0x0B2A4A);
      case LASTING -> new RoleColours(0x2BB585, 0x00684B);
      case ALTERNATING -> new RoleColours(0xF0E442, 0x7D7500);
      case LAPSED -> new RoleColours(0xE69F00, 0x855B00);
      case NEVER_REACHED -> new RoleColours(0xDFC8A4, 0x96754A);
      case UNCONVERTIBLE -> new RoleColours(0xA6A6A6, 0x000000);
    };
  }
}
