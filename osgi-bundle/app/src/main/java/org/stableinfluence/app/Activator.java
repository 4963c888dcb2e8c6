package org.stableinfluence.app;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.stableinfluence.app.command.Commands;
import org.stableinfluence.app.command.Menus;
import org.stableinfluence.app.importing.Importers;
import org.stableinfluence.app.panel.Panels;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.thresholds.ThresholdsDialog;
import org.stableinfluence.app.workbench.Workspace;

/** Starts and stops the app. */
public final class Activator implements BundleActivator {
  private @Nullable Services services;

  @Override
  public void start(BundleContext context) {
    services = new Services(context);
    Workspace workspace = Workspace.start(services);
    Menus.register(workspace);
    ThresholdsDialog.register(workspace);
    Commands.register(workspace);
    Importers.register(services);
    Panels.install(workspace);
  }

  @Override
  public void stop(BundleContext context) {
    if (services != null) {
      services.close();
    }
  }
}
