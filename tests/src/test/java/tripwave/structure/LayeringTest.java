package tripwave.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.support.Shared;

/** Holds the table in docs/architecture.md. */
class LayeringTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("tripwave");

  @ParameterizedTest
  @CsvSource({
    "protocol, cli report analysis sim rtl driver io model",
    "io, cli report analysis sim rtl driver protocol model",
    "model, cli report analysis sim rtl driver protocol io",
    "driver, cli report analysis sim rtl io",
    "rtl, cli report analysis sim driver io",
    "sim, cli report analysis io",
    "analysis, cli report",
    "report, cli sim rtl driver protocol"
  })
  void dependenciesPointDown(String layer, String forbidden) {
    String[] packages =
        Arrays.stream(forbidden.split(" "))
            .map(name -> "tripwave." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("tripwave." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"io", "model"})
  void internalsStayInTheirModule(String layer) {
    classes()
        .that()
        .resideInAPackage("tripwave." + layer + "..internal..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("tripwave." + layer + "..")
        .check(PRODUCT);
  }

  /** The analysis commands may name a setting's type, which is a record or an enum, and no more. */
  @Test
  void algorithmsStayOutOfTheCommands() {
    noClasses()
        .that()
        .resideInAnyPackage(
            Stream.of("analysis", "detect", "changes", "predict", "fuse", "outliers")
                .map(name -> "tripwave.cli." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "do the work",
                (JavaClass type) ->
                    type.getName()
                            .matches(
                                "tripwave\\.(model\\.\\w+\\.|analysis\\.internal\\.(?!text)|io\\.\\w+\\.).*")
                        && !type.isEnum()
                        && !type.isRecord()))
        .check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(
            name ->
                Stream.of(Shared.root().toFile().listFiles())
                    .noneMatch(
                        module ->
                            new File(
                                    module,
                                    "src/main/java/"
                                        + name.replace('.', '/')
                                        + "/package-info.java")
                                .exists()))
        .isEmpty();
  }

  /** {@code ParallelKld} borrows its caller's executor. */
  @Test
  void theModelOpensNoFileStartsNoThreadAndPrintsNothing() {
    noClasses()
        .that()
        .resideInAPackage("tripwave.model..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.file\\..*|io\\.(File|Print).*|lang\\.Thread|util\\.concurrent\\.(Executors|Fork|Thread).*)")
        .check(PRODUCT);
  }

  /** A core that called the model's arithmetic would make their comparison prove nothing. */
  @Test
  void coresDoNotUseTheBitTrueModels() {
    noClasses()
        .that()
        .resideInAPackage("tripwave.rtl..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("tripwave\\.model\\..*\\.Fixed\\w+")
        .check(PRODUCT);
  }
}
