package tripwave.driver;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.Map;

/** The calls of libusb 1.0, under libftdi, for what that cannot do. Negative results are errors. */
interface LibUsb extends Library {
  int TIMED_OUT = -7;

  /** Loads the copy that libftdi is linked to. Only Windows cannot find it through libftdi. */
  static LibUsb load() {
    FunctionMapper names = (library, method) -> symbolOf(method.getName());
    return Native.load(
        Platform.isWindows() ? "libusb-1.0" : LibFtdi.file(),
        LibUsb.class,
        Map.of(OPTION_FUNCTION_MAPPER, names));
  }

  /** Returns the C name of one of these methods. */
  static String symbolOf(String method) {
    return LibFtdi.symbolOf(method).replace("ftdi_", "libusb_");
  }

  int open(Pointer chip, PointerByReference handle);

  void close(Pointer handle);

  int bulkTransfer(
      Pointer handle, byte endpoint, Pointer bytes, int length, IntByReference done, int millis);
}
