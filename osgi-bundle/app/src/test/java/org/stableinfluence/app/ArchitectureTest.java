package org.stableinfluence.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses APP = new ClassFileImporter().importPath("target/classes");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.stableinfluence.(**)").should().beFreeOfCycles().check(APP);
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
