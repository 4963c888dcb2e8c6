package org.stableinfluence;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.stableinfluence");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.stableinfluence.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void theEngineKnowsNothingOfCytoscapeOrOsgi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.cytoscape..", "org.osgi..")
        .check(ENGINE);
  }
}
