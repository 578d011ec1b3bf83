package org.kineticising.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.steps.run.Keys;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.kineticising.";
    private static final String STEPS = ROOT + "steps";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.kineticising");

    @Test
    void arrowsRunDownOnly() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("cli")
                .definedBy(ROOT + "cli..")
                .layer("formats")
                .definedBy(ROOT + "formats..")
                .layer("steps")
                .definedBy(STEPS)
                .layer("view")
                .definedBy(STEPS + ".view..", STEPS + ".plot")
                .layer("method")
                .definedBy(STEPS + ".method..")
                .layer("analysis")
                .definedBy(STEPS + ".analysis..")
                .layer("read")
                .definedBy(STEPS + ".read..")
                .layer("data")
                .definedBy(STEPS + ".data")
                .layer("base")
                .definedBy(STEPS + ".layout", STEPS + ".option", STEPS + ".run", STEPS + ".table")
                .layer("engine")
                .definedBy(ROOT + "engine..")
                .whereLayer("formats")
                .mayOnlyAccessLayers("read", "data", "base", "engine")
                .whereLayer("steps")
                .mayOnlyAccessLayers("view", "method", "analysis", "read", "data", "base", "engine")
                .whereLayer("view")
                .mayOnlyAccessLayers("method", "analysis", "read", "data", "base", "engine")
                .whereLayer("method")
                .mayOnlyAccessLayers("analysis", "read", "data", "base", "engine")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("read", "data", "base", "engine")
                .whereLayer("read")
                .mayOnlyAccessLayers("data", "base", "engine")
                .whereLayer("data")
                .mayOnlyAccessLayers("base", "engine")
                .whereLayer("base")
                .mayOnlyAccessLayers("engine")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void noPackageIsInACycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noMethodKnowsOfWells() {
        noClasses()
                .that()
                .resideInAPackage(STEPS + ".method..")
                .should()
                .accessTargetWhere(JavaAccess.Predicates.target(HasName.Predicates.nameMatching("(?i).*wells?(of)?")))
                .check(CLASSES);
    }

    @Test
    void messagesNameOnlyOptionsThatExist() throws IllegalAccessException {
        StringWriter help = new StringWriter();
        for (String step : List.of(
                "infer",
                "infer-levels",
                "generate",
                "correlate",
                "plot",
                "binarize",
                "read-spikes",
                "epochs",
                "groups",
                "links",
                "regulators")) {
            Main.run(new String[] {step, "--help"}, new PrintWriter(help, true), new PrintWriter(help, true));
        }
        for (Class<?> keys : List.of(Keys.class, FileKeys.class)) {
            for (Field key : keys.getFields()) {
                assertThat(help.toString().split("[\\s=,]+"))
                        .contains(key.get(null).toString());
            }
        }
    }

    @Test
    void stepsKnowNoFiles() {
        noClasses()
                .that()
                .resideInAPackage(STEPS + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CLASSES);
    }
}
