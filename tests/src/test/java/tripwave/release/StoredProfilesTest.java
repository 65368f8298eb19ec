package tripwave.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.support.Cli;
import tripwave.support.Shared;

/** Profiles as each release saved them, from the demo's scenes. Never edit those files. */
class StoredProfilesTest {
  @ParameterizedTest
  @CsvSource({
    "profile-1-kld.json,kld,tdd,5",
    "profile-1-ica.json,ica,hopper,8",
    "profile-2-auto.json,auto,tdd,5"
  })
  void opensWhole(String name, String method, String scene, int events, @TempDir Path folder) {
    Path stored = Shared.root().resolve("tests/src/test/resources/tripwave/release/" + name);
    Path saved = folder.resolve("saved.json");
    Path capture = folder.resolve(scene + ".sigmf-meta");
    Cli.run("demo", method, "--on", "fixed", "-o", folder).succeeded();
    Cli run =
        Cli.run(
            "detect",
            capture,
            "--method",
            method,
            "--profile",
            stored,
            "--save-profile",
            saved,
            "--json");
    assertThat(run.events()).hasSize(events);
    assertThat(saved).hasSameTextualContentAs(stored);
  }
}
