package org.stableinfluence.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitReference;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.awt.Dialog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.cytoscape.io.CyFileFilter;
import org.cytoscape.util.swing.FileUtil;
import org.cytoscape.work.Task;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses APP = new ClassFileImporter().importPath("target/classes");
  private static final List<Class<?>> DIALOGS =
      List.of(Dialog.class, JOptionPane.class, JFileChooser.class, FileUtil.class);

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.stableinfluence.(**)").should().beFreeOfCycles().check(APP);
  }

  /**
   * Cytoscape's progress dialog would cover it for good. Use tunables or {@code Action.onSwing}.
   */
  @Test
  void noTaskOpensADialog() {
    Map<JavaCodeUnit, String> reachedFrom = new HashMap<>();
    APP.stream()
        .filter(type -> type.isAssignableTo(Task.class) || type.isAssignableTo(CyFileFilter.class))
        .flatMap(type -> type.getCodeUnits().stream())
        .forEach(code -> follow(code, code.getFullName(), reachedFrom));
    List<String> openings = new ArrayList<>();
    reachedFrom.forEach(
        (code, task) ->
            code.getAccessesFromSelf().stream()
                .filter(
                    access -> DIALOGS.stream().anyMatch(access.getTargetOwner()::isAssignableTo))
                .forEach(access -> openings.add(task + " leads to: " + access.getDescription())));
    assertThat(reachedFrom).isNotEmpty();
    assertThat(openings).isEmpty();
  }

  /** Visits the app's code that a call can reach, through overrides and lambdas too. */
  private static void follow(
      JavaCodeUnit code, String task, Map<JavaCodeUnit, String> reachedFrom) {
    if (!APP.contain(code.getOwner().getName()) || reachedFrom.putIfAbsent(code, task) != null) {
      return;
    }
    boolean view = code.getOwner().getPackageName().contains(".app.panel");
    for (JavaAccess<?> access : code.getAccessesFromSelf()) {
      // What a view hands on is a listener or a button's action, for which no task waits.
      boolean handedOn = access.isDeclaredInLambda() || access instanceof JavaCodeUnitReference;
      if (!(view && handedOn) && access.getTarget() instanceof CodeUnitAccessTarget target) {
        target.resolveMember().ifPresent(called -> follow(called, task, reachedFrom));
      }
    }
    if (code.isMethod()) {
      code.getOwner().getAllSubclasses().stream()
          .flatMap(below -> below.getMethods().stream())
          .filter(method -> method.getName().equals(code.getName()))
          .forEach(override -> follow(override, task, reachedFrom));
    }
  }

  @Test
  void commandsNeedNoPanel() {
    noClasses()
        .that()
        .resideInAnyPackage("..app.command..", "..app.workbench..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..app.panel..")
        .check(APP);
  }
}
