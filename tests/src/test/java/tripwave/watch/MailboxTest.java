package tripwave.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tripwave.cosim.KldCase;
import tripwave.detect.Recordings;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.core.Extra;
import tripwave.rtl.core.Packaging;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.internal.VerilatorBuild;
import tripwave.support.Cli;
import tripwave.support.Programs;

/** The links for a radio that has a processor. */
@Timeout(300)
class MailboxTest {
  @TempDir Path folder;

  @Test
  void theRealPumpCarriesAVerifiedRunToASimulatedMailbox() throws Exception {
    Core core = new KldCore(new KldSizes(16, 8, 255, 1024));
    Packaging packaging = new Packaging(core, "tw_kld", Set.of(Extra.MAILBOX), List.of());
    String pump =
        CoreFiles.all(packaging, Fabric.WITH_MULTIPLIERS, "", List.of()).get("tw_kld_pump.c");
    Path bus =
        Files.copy(
            Path.of(getClass().getResource("mailbox_bus.h").toURI()),
            Files.createDirectory(folder.resolve("a b")).resolve("bus.h"));
    Path program =
        VerilatorBuild.program(
            CoreFiles.verilog(packaging, Fabric.WITH_MULTIPLIERS, ""),
            pump.replace("#include TW_BUS", Files.readString(bus)),
            List.of("TW_BUS"),
            false);

    Path capture =
        Recordings.write(
            folder.resolve("noise.cs16"), KldCase.noise(new SplittableRandom(1), 30_000, 2000));
    Cli run =
        Cli.run(
            "detect",
            capture,
            "--period=1000",
            "--window=200",
            "--verify",
            "--json",
            "--on",
            "exec:'" + program + "' /dev/uio0");
    assertThat(run.summary().get("verified_words").asInt()).isGreaterThan(28_000);
  }

  @Test
  void thePumpIsCleanCAndNamesWhatIsWrong() throws Exception {
    Cli.run("generate", "kld", "--adc", "--adc-align=low", "--mailbox", "--reset-low", "-o", folder)
        .succeeded();
    Programs.run(
        folder,
        "c++",
        "-x",
        "c",
        "-std=c99",
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-o",
        "tw-pump",
        "tw_kld_pump.c");
    Path page = Files.write(folder.resolve("page"), new byte[4096]);
    for (String link : List.of("exec:" + folder.resolve("tw-pump") + " " + page, "uio:" + page)) {
      Cli run = Cli.run("probe", "--on", link);
      assertThat(run.exitCode()).isOne();
      assertThat(run.err()).contains("this is not a tripwave mailbox");
    }
    assertThat(Cli.run("probe", "--on", "uio:" + folder.resolve("none")).err())
        .contains("cannot map");
    assertThat(Cli.run("probe", "--on", "exec:" + folder.resolve("none")).err())
        .contains("cannot start");
    assertThat(folder.resolve("tw_kld_pluto.tcl"))
        .content()
        .contains("never been run", "tw_kld_mailbox.v")
        .doesNotContain("@");
  }
}
