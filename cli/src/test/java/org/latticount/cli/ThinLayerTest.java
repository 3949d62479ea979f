package org.latticount.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ThinLayerTest {
  @Test
  void theCommandLineUsesOnlyThePublicInterface() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.latticount.internal..")
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.latticount.cli"));
  }
}
