package tripwave.rtl.synth;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.LinkedHashMap;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.protocol.CoreRegister;
import static tripwave.rtl.hdl.Value.constant;

/**
 * An FPGA that the open tools can route.
 *
 * @param name its name in reports
 * @param fabric what it offers the generator
 * @param synthesis the Yosys command that maps to it, less {@code -top} and {@code -json}
 * @param router the nextpnr for its family
 * @param routerArguments the flags that name the device and package
 */
public record Part(String name, Fabric fabric, String synthesis, Tool router, List<String> routerArguments) {
  /** The iCE40HX8K in the package of Lattice's breakout board. */
  public static final Part HX8K =
      new Part("iCE40HX8K", Fabric.LOGIC_ONLY, "synth_ice40", Tool.NEXTPNR_ICE40, List.of("--hx8k", "--package", "ct256"));

  /** Copies the flags. */
  public Part {
    routerArguments = List.copyOf(routerArguments);
  }
}
