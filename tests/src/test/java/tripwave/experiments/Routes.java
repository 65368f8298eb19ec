package tripwave.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import tripwave.io.AtomicFile;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.fft.FftSizes;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.fft.FftCore;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.internal.synth.Cache;
import tripwave.rtl.internal.synth.Ecp5Tools;
import tripwave.rtl.internal.synth.Flow;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.internal.synth.Routing;
import tripwave.rtl.internal.synth.TimingHarness;
import tripwave.rtl.internal.synth.Tool;
import tripwave.rtl.kld.KldCore;

/**
 * Routes each core alone on each part, with its AXI4-Lite registers and five seeds, or {@code
 * -Dseeds}. A row is kept in the cache, beside its logs, until its Verilog changes. Arguments pick
 * rows, counted from 0.
 */
public final class Routes {
  private static final int SEEDS = Integer.getInteger("seeds", 5);

  private record Job(Part part, int targetMegahertz, Core core) {}

  private Routes() {}

  public static void main(String[] args) {
    List<Job> jobs = new ArrayList<>();
    Subject.named(List.of("kld", "ica", "bocd"))
        .forEach(subject -> jobs.add(new Job(Part.HX8K, 125, subject.core())));
    jobs.add(new Job(Part.UP5K, 48, new KldCore(new KldSizes(8, 8, 255, 65_536))));
    jobs.add(new Job(Part.UP5K, 48, new IcaCore(new IcaSizes(8, 64, 30))));
    jobs.add(new Job(Part.UP5K, 48, new BocdCore(new BocdSizes(32, 2, 8, false))));
    jobs.add(new Job(Part.ECP5_25F, 125, new KldCore(new KldSizes(16, 16, 4095, 65_536))));
    jobs.add(new Job(Part.ECP5_25F, 125, new IcaCore(IcaSizes.DEFAULT)));
    jobs.add(new Job(Part.ECP5_25F, 125, new BocdCore(BocdSizes.DEFAULT)));
    jobs.add(new Job(Part.ECP5_85F, 125, new KldCore(new KldSizes(12, 16, 1023, 65_536), 4)));
    jobs.add(new Job(Part.ECP5_85F, 135, new FftCore(FftSizes.of(1024, 12))));
    jobs.add(new Job(Part.ECP5_85F, 125, new KldCore(new KldSizes(12, 16, 1023, 65_536), 8)));
    jobs.add(new Job(Part.ECP5_85F, 125, new KldCore(new KldSizes(12, 16, 1023, 65_536), 16)));
    jobs.add(new Job(Part.ECP5_85F, 125, new BocdCore(new BocdSizes(64, 32, 16, false), 8)));

    Ecp5Tools.install();

    System.out.println(
        "| Part | Core | Fmax, MHz | Seeds, and their range | Area |\n|---|---|---|---|---|");
    if (args.length == 0) {
      jobs.parallelStream().map(Routes::row).forEachOrdered(System.out::println);
    }
    for (String row : args) {
      System.out.println(row(jobs.get(Integer.parseInt(row))));
    }
  }

  private static String row(Job job) {
    Verilog verilog = TimingHarness.around(CoreFiles.verilog(job.core(), job.part().fabric(), ""));
    String key = Tool.YOSYS.version() + SEEDS + job + verilog.files();
    Path folder = Cache.folder().resolve("routes-" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)));
    Path kept = folder.resolve("row.md");
    try {
      if (!Files.exists(kept)) {
        AtomicFile.write(
            kept, List.of(), routed(job, Flow.synthesise(verilog, job.part(), folder)));
      }
      return Files.readString(kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String routed(Job job, Flow flow) throws IOException {
    List<Routing> routings = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      routings.add(flow.route(seed, job.targetMegahertz(), List.of()));
    }
    double[] fmax = routings.stream().mapToDouble(Routing::fmax).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "| %s | %s | %.1f | %s | %s |",
        job.part().name(),
        describe(job.core()),
        fmax[SEEDS / 2],
        SEEDS == 1
            ? "1"
            : String.format(Locale.ROOT, "%d: %.1f to %.1f", SEEDS, fmax[0], fmax[SEEDS - 1]),
        routings.get(0).area().entrySet().stream()
            .filter(use -> use.getValue().used() > 0)
            .map(use -> String.format(Locale.ROOT, "%,d %s", use.getValue().used(), use.getKey()))
            .collect(joining(", ")));
  }

  private static String describe(Core core) {
    int count =
        core instanceof KldCore kld
            ? kld.lanes()
            : core instanceof BocdCore bocd ? bocd.lanes() : 1;
    String lanes = count > 1 ? ", " + count + " lanes" : "";
    String sizes = core.description().lines().skip(1).findFirst().orElseThrow();
    return core.name().toUpperCase(Locale.ROOT)
        + lanes
        + ": "
        + sizes.replaceAll("\\.$| samples|up to ", "");
  }
}
