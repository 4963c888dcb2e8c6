package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.release.HeadlessApp;

/** Needs no Cytoscape, so that a menu item without a desktop test fails every build. */
class MenuCoverageTest {
  @Test
  void eachMenuItemIsClicked() throws IOException {
    try (HeadlessApp app = new HeadlessApp()) {
      assertThat(app.menuItems).contains("Menu > Open Example");
      assertThat(Click.untested(app.menuItems))
          .as("items that need a line in clicks.txt")
          .isEmpty();
    }
  }
}
