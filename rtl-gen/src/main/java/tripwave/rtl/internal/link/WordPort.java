package tripwave.rtl.internal.link;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;

/** A link as the shell sees it: 32-bit words each way, on the core's clock. */
public final class WordPort {
  private final Component parent;

  /** Builds the stream from the host, given the words in one of the core's items. */
  private final IntFunction<Stream> fromHost;

  private final @Nullable Value lostByte;
  private final Socket toHost;

  /** A stream whose consumer is built before its producer. */
  record Socket(Wire data, Wire valid, Stream stream) {
    static Socket in(Component m) {
      Wire data = m.wire("to_host_data", Range.unsigned(32));
      Wire valid = m.wire("to_host_valid", Range.BIT);
      return new Socket(data, valid, m.stream("to_host", data, valid));
    }
  }

  WordPort(Component parent, Stream fromHost, @Nullable Value lostByte, Socket toHost) {
    this(parent, itemWords -> fromHost, lostByte, toHost);
  }

  WordPort(
      Component parent, IntFunction<Stream> fromHost, @Nullable Value lostByte, Socket toHost) {
    this.parent = parent;
    this.fromHost = fromHost;
    this.lostByte = lostByte;
    this.toHost = toHost;
  }

  /** Builds the shell, with {@code core} in it, beside the link, and connects the two. */
  public Shell serve(Core core, ShellSizes sizes) {
    Stream words = fromHost.apply(core.shape().itemBytes() / 4);
    Shell shell = Shell.build(parent, core, sizes, words, lostByte);
    toHost.data().drive(shell.toHost().data());
    toHost.valid().drive(shell.toHost().valid());
    shell.toHost().ready().drive(toHost.stream().ready());
    return shell;
  }
}
