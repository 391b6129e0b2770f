package io.flowshop;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

public class LayeringTest {
    /** Each package, and the others that it may use. Only the command line may use them all. */
    private static final Map<String, String> ARROWS = Map.ofEntries(
            Map.entry("model", ""),
            Map.entry("text", "model"),
            Map.entry("calendar", "model"),
            Map.entry("validation", "model text calendar plant"),
            Map.entry("plant", "model text calendar"),
            Map.entry("feasibility", "model calendar plant"),
            Map.entry("analysis", "model calendar plant"),
            Map.entry("avro", ""),
            Map.entry("http", ""),
            Map.entry("broker", ""),
            Map.entry("triage", "model calendar plant"),
            Map.entry("solver", "model triage text calendar plant validation feasibility analysis advise"),
            Map.entry("experiment", "model solver"),
            Map.entry("report", "model text calendar plant feasibility analysis"),
            Map.entry("tables", "model text plant validation analysis report replan wire"),
            Map.entry("replan", "model text calendar plant validation feasibility"),
            Map.entry("wire", "model text validation analysis"),
            Map.entry("formats", "model text validation report wire"),
            Map.entry("kafka", "text wire"),
            Map.entry("client", "model text validation replan wire kafka"),
            Map.entry("advise", "model text calendar analysis"),
            Map.entry("planning", "model text validation feasibility analysis solver replan wire advise report"),
            Map.entry("deadletters", "model kafka"),
            Map.entry("worker", "model triage text validation http solver wire kafka deadletters planning"),
            Map.entry("board", "model text plant validation solver replan wire report tables planning http client"),
            Map.entry("console", "model text plant validation feasibility http report wire kafka"));

    /** The same within the solver. Only its own package, which puts the parts together, may use them all. */
    private static final Map<String, String> SOLVER_ARROWS = Map.ofEntries(
            Map.entry("support", ""),
            Map.entry("problem", "support"),
            Map.entry("objective", "support problem"),
            Map.entry("rules", "support problem"),
            Map.entry("schedule", "support problem objective"),
            Map.entry("relax", "support problem schedule"),
            Map.entry("bounds", "support problem objective schedule"),
            Map.entry("construct", "support problem objective schedule relax bounds"),
            Map.entry("exact", "support problem objective schedule bounds construct"),
            Map.entry("search", "support problem objective schedule relax bounds construct"),
            Map.entry("portfolio", "support problem objective schedule relax bounds construct search"));

    private static final String SOLVER = "io.flowshop.solver";

    private static final String[] JDK_AND_OWN = {"java..", "javax..", "org.jspecify..", "io.flowshop.."};

    public static final JavaClasses PRODUCT = importProduct();

    private static JavaClasses importProduct() {
        return new ClassFileImporter()
                .importUrl(Internal.class.getProtectionDomain().getCodeSource().getLocation());
    }

    @Test
    void packagesUseOnlyWhatTheirArrowsAllow() {
        var strays = new TreeMap<String, String>();
        for (JavaClass user : PRODUCT) {
            String from = layerOf(user);
            if (from.isEmpty() || from.equals("cli")) {
                continue;
            }
            assertThat(ARROWS).as("the arrows of " + user.getName()).containsKey(from);
            List<String> allowed = List.of((from + " " + ARROWS.get(from)).split(" "));
            user.getDirectDependenciesFromSelf().forEach(use -> {
                String to = layerOf(use.getTargetClass().getBaseComponentType());
                if (!to.isEmpty() && !allowed.contains(to)) {
                    strays.put(from + " -> " + to, use.getDescription());
                }
            });
        }
        assertThat(strays).isEmpty();
    }

    @Test
    void theSolversPartsUseOnlyWhatTheirArrowsAllow() {
        assertThat(PRODUCT.getPackage(SOLVER).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(SOLVER_ARROWS.keySet());
        SOLVER_ARROWS.forEach((part, arrows) -> classes()
                .that()
                .resideInAPackage(SOLVER + "." + part + "..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage(SOLVER + "..")
                        .or(resideInAnyPackage(Stream.of((part + " " + arrows).split(" "))
                                .map(allowed -> SOLVER + "." + allowed + "..")
                                .toArray(String[]::new))))
                .check(PRODUCT));
    }

    /** They have in common the shop's calendars and the layout of pauses, which a plant hands out. */
    @Test
    void theCheckerAndTheSolverReadAShopEachForItself() {
        assertThat(plantClassesUsedBy(SOLVER + ".problem")
                        .filter(plantClassesUsedBy("io.flowshop.feasibility").toList()::contains))
                .containsOnly("Plant", "Work", "Span");
    }

    private static Stream<String> plantClassesUsedBy(String user) {
        return PRODUCT.getPackage(user).getClassDependenciesFromThisPackageTree().stream()
                .map(use -> use.getTargetClass().getBaseComponentType())
                .filter(used -> layerOf(used).equals("plant"))
                .map(JavaClass::getSimpleName);
    }

    @Test
    void noImproverKnowsAnother() {
        slices().matching(SOLVER + ".search.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("io.flowshop.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theModelAndTheSolverNeedOnlyTheJdk() {
        useOnly(List.of(
                "model",
                "triage",
                "text",
                "validation",
                "calendar",
                "plant",
                "feasibility",
                "analysis",
                "advise",
                "solver",
                "replan"));
    }

    @Test
    void theLibraryUsesNoOptionalDependency() {
        useOnly(
                List.of("avro", "wire", "report", "formats", "kafka", "client"),
                "org.apache.avro..",
                "org.apache.commons.compress..",
                "org.tukaani.xz..",
                "com.fasterxml.jackson..",
                "org.slf4j..",
                "org.apache.kafka.clients..",
                "org.apache.kafka.common..");
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !layerOf(type).equals("avro"))
                        .map(JavaClass::getPackage)
                        .distinct())
                .allSatisfy(found -> assertThat(found.isAnnotatedWith(NullMarked.class))
                        .as(found.getName())
                        .isTrue());
    }

    private static void useOnly(List<String> layers, String... libraries) {
        classes()
                .that()
                .resideInAnyPackage(layers.stream()
                        .map(layer -> "io.flowshop." + layer + "..")
                        .toArray(String[]::new))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(JDK_AND_OWN).or(resideInAnyPackage(libraries)))
                .check(PRODUCT);
    }

    /** The package just below {@code io.flowshop}; empty for a class that is in none. */
    private static String layerOf(JavaClass type) {
        String[] parts = type.getPackageName().split("\\.", -1);
        return type.getPackageName().startsWith("io.flowshop.") ? parts[2] : "";
    }
}
