package tripwave.driver;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import com.sun.jna.ptr.ShortByReference;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls of libftdi 1.5 that the driver needs. Negative results are errors. */
interface LibFtdi extends Library {
  /** The system property that names the library's file, where the system cannot find it. */
  String PROPERTY = "tripwave.libftdi";

  /** Loads the library, or throws an {@link UnsatisfiedLinkError}. */
  static LibFtdi load() {
    FunctionMapper names = (library, method) -> symbolOf(method.getName());
    return Native.load(file(), LibFtdi.class, Map.of(OPTION_FUNCTION_MAPPER, names));
  }

  /** Returns the library's name or file. */
  static String file() {
    return System.getProperty(PROPERTY, "ftdi1");
  }

  /** Returns the C name of one of these methods. */
  static String symbolOf(String method) {
    return method.equals("create")
        ? "ftdi_new"
        : "ftdi_" + method.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }

  @Nullable Pointer create();

  void free(Pointer context);

  int setInterface(Pointer context, int channel);

  int usbFindAll(Pointer context, PointerByReference list, int vendor, int product);

  void listFree2(Pointer list);

  void setUsbdev(Pointer context, @Nullable Pointer handle);

  int usbGetStrings2(
      Pointer context,
      Pointer chip,
      @Nullable Pointer maker,
      int makerBytes,
      @Nullable Pointer product,
      int productBytes,
      byte[] serial,
      int serialBytes);

  int readEepromLocation(Pointer context, int address, ShortByReference word);

  int usbOpenDev(Pointer context, Pointer chip);

  int usbClose(Pointer context);

  int setBitmode(Pointer context, byte mask, byte mode);

  int setLatencyTimer(Pointer context, byte millis);

  int readDataSetChunksize(Pointer context, int bytes);

  int setflowctrl(Pointer context, int kind);

  int tcioflush(Pointer context);

  int readData(Pointer context, Pointer bytes, int length);

  String getErrorString(Pointer context);
}
