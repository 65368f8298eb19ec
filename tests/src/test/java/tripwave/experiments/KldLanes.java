package tripwave.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.synth.Ecp5Tools;
import tripwave.rtl.synth.Flow;
import tripwave.rtl.synth.Part;
import tripwave.rtl.synth.Routing;
import tripwave.rtl.synth.TimingHarness;

/**
 * Routes the KLD core with several lanes on the largest ECP5, with its AXI4-Lite registers and one
 * seed, and prints samples per second and area. Arguments are the lanes; the default is 4 and 2.
 */
public final class KldLanes {
  private static final KldSizes SIZES = new KldSizes(12, 16, 1023, 65_536);
  private static final Part PART = Part.ECP5_85F;
  private static final int SEED = 1;
  private static final int TARGET_MEGAHERTZ = 125;

  private KldLanes() {}

  public static void main(String[] args) throws IOException {
    Ecp5Tools.install();
    Path folder = Files.createTempDirectory("tripwave-lanes-");
    for (String lanes : args.length == 0 ? List.of("4", "2") : List.of(args)) {
      KldCore core = new KldCore(SIZES, Integer.parseInt(lanes));
      Verilog verilog = TimingHarness.around(CoreFiles.verilog(core, PART.fabric(), ""));
      Flow flow = Flow.synthesise(verilog, PART, folder.resolve(lanes));
      Routing routing = flow.route(SEED, TARGET_MEGAHERTZ, List.of());
      StringJoiner area = new StringJoiner(", ");
      routing.area().forEach((resource, use) -> area.add(resource + " " + use.used()));
      System.out.printf(
          Locale.ROOT,
          "%d lanes on the %s: %.1f MHz, %.0f MS/s; %s.%nThe critical path is in %s%n",
          core.lanes(),
          PART.name(),
          routing.fmax(),
          core.lanes() * routing.fmax(),
          area,
          flow.log(SEED));
    }
  }
}
