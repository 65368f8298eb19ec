package tripwave.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the table in docs/architecture.md. */
class LayeringTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("tripwave");

  @ParameterizedTest
  @CsvSource({
    "protocol, cli sim rtl driver io model",
    "io, cli sim rtl driver protocol model",
    "model, cli sim rtl driver protocol io",
    "driver, cli sim rtl io",
    "rtl, cli sim driver io",
    "sim, cli io"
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
