package tripwave.links;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.kld.KldCore;
import tripwave.support.Lint;
import tripwave.support.Shared;

/** The Verilog that is not generated meets the same lint as that which is. */
class HarnessLintTest {
  @TempDir Path scratch;

  @Test
  void theIcarusHarness() throws IOException {
    Core core = new KldCore(new KldSizes(8, 4, 4, 4));
    Verilog shell = Shell.verilog(core, ShellSizes.DEFAULT, Fabric.WITH_MULTIPLIERS, "");
    List<String> arguments = new ArrayList<>(shell.writeTo(scratch));
    arguments.add(Shared.root() + "/sim/src/main/resources/tripwave/sim/internal/stream_harness.v");
    arguments.addAll(List.of("--timing", "-DTOP=" + shell.top(), "-DIN_BYTES=4", "-DOUT_BYTES=4"));
    Lint.requireClean(scratch, "stream_harness", arguments);
  }

  @Test
  void theFt245Traces() throws IOException {
    Lint.requireClean(Rigs.ft245Board(), scratch);
  }
}
