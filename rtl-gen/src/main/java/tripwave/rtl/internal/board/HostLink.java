package tripwave.rtl.internal.board;

/** How a board talks to its host. */
public sealed interface HostLink {
  /** Returns what to give {@code --on}, with capitals where the user must fill in. */
  String address();

  /**
   * A serial port.
   *
   * @param baud its rate
   */
  record Uart(int baud) implements HostLink {
    /** The fastest rate that all common USB bridges have, and the driver's default. */
    public static final Uart DEFAULT = new Uart(3_000_000);

    @Override
    public String address() {
      return equals(DEFAULT) ? "serial:PORT" : "serial:PORT@" + baud;
    }

    @Override
    public String toString() {
      return "UART at " + baud + " baud";
    }
  }

  /** The synchronous FIFO of an FT2232H or FT232H. */
  record Fifo() implements HostLink {
    /** The chip's clock. */
    public static final double MEGAHERTZ = 60;

    @Override
    public String address() {
      return "ftdi:";
    }

    @Override
    public String toString() {
      return "FT245 FIFO";
    }
  }

  /** Four lanes of PCIe through AMD's XDMA core, which also clocks the design. */
  record Pcie() implements HostLink {
    /** The XDMA core's clock. */
    public static final double MEGAHERTZ = 125;

    @Override
    public String address() {
      return "xdma:/dev/xdma0";
    }

    @Override
    public String toString() {
      return "PCIe";
    }
  }
}
