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

/** An outside tool is missing or failed. The message gives the cause, and the way out or the log. */
public final class ToolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message for the user. */
  public ToolException(String message) {
    super(message);
  }

  /** Makes an exception with a message for the user. */
  public ToolException(String message, Throwable cause) {
    super(message, cause);
  }
}
