package tripwave.driver;

import java.nio.channels.ByteChannel;

/** Lets a test put a double of the kernel's driver under the {@code xdma:} link. */
public final class XdmaNodes {
  private XdmaNodes() {}

  /** Returns the link, with {@code nodes} as both of its character devices. */
  public static Link link(ByteChannel nodes) {
    return new XdmaLink("xdma:", nodes, nodes);
  }
}
