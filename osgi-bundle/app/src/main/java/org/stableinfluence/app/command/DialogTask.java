package org.stableinfluence.app.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.cytoscape.work.TunableValidator;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.model.BadInputException;

/** A menu item with a dialog, which stays open until what was typed in it makes sense. */
public abstract class DialogTask extends WorkbenchTask implements TunableValidator {
  protected DialogTask(Workspace workspace, String title) {
    super(workspace, title);
  }

  /** Throws {@link BadInputException} if an option is wrong. Runs on Swing's thread. */
  protected abstract void check();

  @Override
  public final ValidationState getValidationState(Appendable message) {
    return validate(this::check, message);
  }

  /** Turns the bad input that a check finds into the dialog's message. */
  public static ValidationState validate(Runnable check, Appendable message) {
    try {
      check.run();
      return ValidationState.OK;
    } catch (BadInputException problem) {
      try {
        message.append(problem.getMessage());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return ValidationState.INVALID;
    }
  }

  /** A name for a list, with a space in front if Swing would otherwise draw it as HTML. */
  public static String listed(String name) {
    return name.startsWith("<") ? " " + name : name;
  }
}
