package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Does what {@link DesktopTest} promises. */
final class DesktopExtension implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
  @Override
  public void beforeEach(ExtensionContext context) {
    if (context.getRequiredTestClass().getAnnotation(DesktopTest.class).newSession()) {
      desktop(context).newSession();
    } else {
      desktop(context).deleteNetworks();
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Desktop desktop = desktop(context);
    desktop.probe("tidy", "");
    desktop.probe("flush", "");
    assertThat(desktop.newLog())
        .doesNotContainPattern("\\sat \\S*org\\.stableinfluence\\.(?!app\\.desktop)");
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Desktop.class;
  }

  @Override
  public Desktop resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return desktop(context);
  }

  /** JUnit closes what is in the root's store when the last test has run. */
  private static Desktop desktop(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Desktop.class, type -> start(), Desktop.class);
  }

  private static Desktop start() {
    Path jar = Path.of(System.getProperty("app.jar"));
    Path home = Path.of("target", "desktop-" + System.currentTimeMillis()).toAbsolutePath();
    Desktop desktop = new Desktop(Path.of(System.getenv("CYTOSCAPE_HOME")).toAbsolutePath(), home);
    try {
      desktop.install(jar);
      desktop.probe("tidy", "");
    } catch (AssertionError e) {
      desktop.close();
      throw e;
    }
    return desktop;
  }
}
