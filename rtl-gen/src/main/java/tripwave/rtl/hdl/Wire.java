package tripwave.rtl.hdl;

/** A value that is used before it is known, such as a ready signal. It takes exactly one driver. */
public final class Wire extends Value {
  private String driverLine = "";

  Wire(Net net, Clock clock, int stage) {
    super(net, clock, stage, false);
  }

  /** Connects the driver. */
  public void drive(Value driver) {
    String line = HdlException.callerLine();
    if (!net.operands.isEmpty()) {
      throw new HdlException(
          "'%s' has two drivers: %s and %s".formatted(net.name, driverLine, line));
    }
    net.operands.add(driver.assignableTo(this, range()));
    net.drivenOrder = net.home().tick();
    driverLine = line;
  }
}
