package lotwise;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the arrows one-way: file, cells, tables, problem, plan, evaluation, report, file. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("lotwise");

  @ParameterizedTest
  @CsvSource({
    "org.apache.poi.., lotwise.workbook..",
    "org.openxmlformats.., lotwise.workbook..",
    "com.google.ortools.., lotwise.mip..",
    "org.apache.commons.cli.., lotwise.cli.."
  })
  void onePackageKnowsEachLibrary(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCyclesAtAnyDepth() {
    slices().matching("lotwise.(**)").should().beFreeOfCycles().check(CLASSES);
    for (String parent : packages()) {
      slices()
          .matching(parent + ".(*)..")
          .should()
          .beFreeOfCycles()
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  private static List<String> packages() {
    return CLASSES.stream().map(JavaClass::getPackageName).distinct().toList();
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(packages())
        .allMatch(
            name ->
                Files.exists(
                    Path.of("src/main/java", name.replace('.', '/'), "package-info.java")));
  }

  @Test
  void thePlanningCoreKnowsNoWorkbook() {
    noClasses()
        .that()
        .haveNameMatching("lotwise\\.model\\.lotsizing\\.(problem|evaluate|rules|solve)\\..*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "lotwise\\.((cells|report)\\..*|input\\.(?!Series|LeadTime).*|model\\.lotsizing\\.(read|report|replan)\\..*)")
        .check(CLASSES);
  }

  @Test
  void modelsKnowNeitherFilesNorOneAnother() {
    slices()
        .matching("lotwise.model.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage("lotwise.model.replenishment.."),
            resideInAPackage("lotwise.model.lotsizing.*.."))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage("lotwise.model..", "lotwise.input..", "lotwise.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("lotwise.workbook..", "lotwise.batch..", "java.nio.file..")
        .check(CLASSES);
  }

  @Test
  void forecastsKnowNothingElse() {
    noClasses()
        .that()
        .resideInAPackage("lotwise.forecast..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("lotwise\\.(?!forecast\\.).*")
        .check(CLASSES);
  }

  @Test
  void evaluatorsKnowNoSolver() {
    noClasses()
        .that()
        .haveNameMatching(
            ".*\\.(Evaluator|ItemEvaluator|Evaluation|LagMatching|reorderpoint\\.Replay|Cycle)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "lotwise\\.(mip\\..*|.*\\.(solve|rules)\\..*|.*(Solver|Search|Optimum|Programme|Timing|Rates|Way|Milp))")
        .check(CLASSES);
  }
}
