package tripwave.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import tripwave.cosim.KldCase;
import tripwave.cosim.KldLog;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.link.Ft245;
import tripwave.rtl.internal.link.PinRegisters;
import tripwave.rtl.internal.link.WordPort;
import tripwave.rtl.internal.link.Xdma;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Tool;
import tripwave.rtl.kld.KldCore;
import tripwave.support.Cli;
import tripwave.support.Harnesses;
import tripwave.support.Shared;

/** A small core behind each link, built once with the model of the link's other side. */
final class Rigs {
  static final KldSizes NARROW = new KldSizes(8, 8, 63, 500);
  static final KldSizes WIDE = new KldSizes(16, 8, 63, 500);
  static final Duration PATIENT = Duration.ofSeconds(60);

  /** Periods of the core's clock in picoseconds, against the FIFO chip's 16,667. */
  static final int MHZ_96 = 10_417;

  static final int MHZ_36 = 27_778;

  private Rigs() {}

  /** Returns the command of the FT245 model. {@code gaps} start on that many clocks in 10,000. */
  static List<String> ft245(int seed, int corePeriod, int gaps) {
    return List.of(Ft245Rig.PROGRAM.toString(), "" + seed, "" + corePeriod, "" + gaps);
  }

  /** Returns the command of the XDMA model. */
  static List<String> xdma(KldSizes sizes, int seed, int gapPercent) {
    return xdma(new KldCore(sizes), seed, gapPercent);
  }

  static List<String> xdma(KldCore core, int seed, int gapPercent) {
    Design design = new Design(Fabric.WITH_MULTIPLIERS);
    Component top = design.outside().child("top", "xdma_top", "The shell behind XDMA's streams.");
    Xdma link =
        Xdma.build(
            top,
            top.input("s_axis", design.externalStream("h2c", Range.unsigned(128))),
            top.pin("s_axis_tkeep", Range.unsigned(16)));
    top.output("m_axis", link.toHost());
    top.output("m_axis_tkeep", link.toHostKeep());
    top.output("busy", link.port().serve(core, ShellSizes.DEFAULT).busy());
    Path program = Harnesses.build(design.elaborate("kld", ""), "xdma_engine.cpp");
    return List.of(program.toString(), "" + seed, "" + gapPercent);
  }

  /** Compiles a double among the resources into a shared library, which works in {@code folder}. */
  static Path library(String source, Path folder) throws IOException {
    Files.writeString(folder.resolve(source), Harnesses.source(source));
    List<String> arguments =
        new ArrayList<>(List.of("-xc", "-Wall", "-Werror", "-shared", "-fPIC"));
    arguments.addAll(List.of("-DFOLDER=\"" + folder + "\"", source, "-o", source + ".so"));
    Tool.CXX.run(folder, folder.resolve("compile.log"), arguments);
    return folder.resolve(source + ".so");
  }

  /** Makes a named pipe. */
  static Path pipe(Path path) throws Exception {
    assertThat(new ProcessBuilder("mkfifo", path.toString()).start().waitFor()).isZero();
    return path;
  }

  /** Starts a model between two new named pipes. */
  static Process behindPipes(List<String> model, Path in, Path out) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "exec <\"$1\" >\"$2\"; shift 2; exec \"$@\"", "model"));
    command.addAll(List.of(pipe(in).toString(), pipe(out).toString()));
    command.addAll(model);
    return new ProcessBuilder(command).start();
  }

  /**
   * Waits for a model whose input has ended, requires that no rule was broken, and returns its
   * count.
   */
  static long finish(Process model) throws Exception {
    assertThat(model.waitFor(PATIENT.toSeconds(), TimeUnit.SECONDS)).as("the model ends").isTrue();
    String said = new String(model.getErrorStream().readAllBytes(), UTF_8).strip();
    assertThat(model.exitValue()).as(said).isZero();
    return Long.parseLong(said);
  }

  /** Returns all that a device says of a case. */
  static List<Object> play(Device device, KldCase run) {
    KldLog log = new KldLog(run.traced());
    KldDetector detector = new KldDevice(device).start(run.settings(), log);
    detector.accept(run.iq(), 0, run.iq().length / 2);
    detector.finish();
    return log.entries();
  }

  /** Returns noise whose level changes every few thousand samples. */
  static KldCase steady(KldSizes sizes, int samples, boolean traced) {
    KldSettings settings = new KldSettings(400, 60, 1, Binning.between(8, -60, 0), 1.2, 0.3);
    return new KldCase(
        sizes, settings, traced, KldCase.noise(new SplittableRandom(1), samples, 5000));
  }

  /**
   * Runs {@code detect --verify} on the start of a real capture, a DMR call that begins at sample
   * 8,061, and requires the call to be found.
   */
  static void verifyOnCapture(String address) throws IOException {
    Cli run =
        detect(
            "dmr-call.sigmf-data",
            8 * 12_000,
            "--format",
            "cf32",
            "--rate",
            "48k",
            "--period",
            "none",
            "--window",
            60,
            "--on",
            address,
            "--verify");
    assertThat(run.events())
        .anySatisfy(event -> assertThat(event.get("start").asInt()).isBetween(7900, 8200));
    assertThat(run.summary().get("verified").asBoolean()).isTrue();
    assertThat(run.summary().get("verified_words").asInt()).isGreaterThan(11_800);
  }

  /** Runs {@code detect --json} on the first bytes of a recording. */
  static Cli detect(String recording, int bytes, Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("detect", "-", "--json"));
    arguments.addAll(List.of(options));
    return Cli.runWithInput(new ByteArrayInputStream(start(recording, bytes)), arguments.toArray());
  }

  /** Returns the first bytes of a recording. */
  static byte[] start(String recording, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(Shared.data(recording))) {
      return in.readNBytes(bytes);
    }
  }

  private static final class Ft245Rig {
    static final Path PROGRAM = Harnesses.build(ft245Board(), "ft245_chip.cpp");
  }

  static Verilog ft245Board() {
    Design design = new Design(Fabric.WITH_MULTIPLIERS);
    Component top = design.outside().child("top", "ft245_top", "The shell behind an FT245.");
    WordPort port = Ft245.build(top, top.pin("ft_clk", Range.BIT), PinRegisters.ECP5);
    top.output("busy", port.serve(new KldCore(NARROW), ShellSizes.DEFAULT).busy());
    Map<String, String> files = new TreeMap<>(design.elaborate("kld", "").files());
    for (String cell : List.of("DELAYG.v", "IFS1P3BX.v", "OFS1P3BX.v")) {
      files.put(cell, Harnesses.source("/tripwave/rtl/internal/board/" + cell));
    }
    files.put("ft245_pins.v", Harnesses.source("ft245_pins.v"));
    return new Verilog("ft245_pins", List.of(), files);
  }
}
