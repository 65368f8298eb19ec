package tripwave.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.support.Programs;
import tripwave.support.Shared;

/** What the scripts do about missing tools. Shell functions stand in for the package managers. */
class InstallerTest {
  private static final String MACHINE =
      """
      . "$1/scripts/tools.sh"
      PATH=/nowhere
      id() { echo "$USER_ID"; }
      env() { case $1 in *=*) shift ;; esac; "$@"; }
      has_tool() { [ "$1" = yosys ] || [ -e installed ]; }
      """;
  private static final String APT =
      "apt-get() { echo \"apt-get $*\"; [ $1 = update ] || : >installed; }";

  @TempDir Path folder;

  @Test
  void rootGetsTheMissingPackagesAndIsTold() throws Exception {
    assertThat(ensure(0, APT))
        .contains("missing: c++ icepack", "apt-get install -y -qq g++ fpga-icestorm\n")
        .endsWith("present\n");
  }

  @Test
  void anyoneElseGetsNothingWithoutSayingYes() throws Exception {
    assertThat(ensure(1000, APT))
        .contains("nothing was installed", "sudo apt-get install g++ fpga-icestorm")
        .endsWith("absent\n");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void homebrewHasItsOwnNames() throws Exception {
    assertThat(ensure(501, "brew() { echo \"ran brew $*\"; }"))
        .contains("xcode-select --install", "brew install icestorm")
        .doesNotContain("ran brew install");
  }

  @Test
  void aFailedInstallNamesWhatIsStillMissing() throws Exception {
    assertThat(ensure(0, "apt-get() { false; }")).endsWith("c++ is still missing\nabsent\n");
  }

  @Test
  void withNoPackageManagerItSaysSo() throws Exception {
    assertThat(ensure(0, "")).contains("neither apt-get nor Homebrew").endsWith("absent\n");
  }

  private String ensure(int user, String packageManager) throws Exception {
    String script =
        "%sUSER_ID=%d\n%s\nensure_tools yosys c++ icepack && echo present || echo absent"
            .formatted(MACHINE, user, packageManager);
    return Programs.run(folder, "bash", "-euc", script, "tripwave", Shared.root());
  }
}
