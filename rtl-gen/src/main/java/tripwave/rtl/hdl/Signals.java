package tripwave.rtl.hdl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names of one module's nets. A net that drives an output takes the port's name, and a wire
 * that only passes a net on disappears.
 *
 * <p>An unnamed net with one user is written in place. Any other gets a name made from its first
 * user's, so that an edit in one place renames nothing in another.
 */
final class Signals implements Scope {
  /** An expression is cut at this depth, for its reader's sake and the stack's. */
  private static final int MOST_NESTING = 40;

  /** The nets that have been named but not yet defined. */
  final Deque<Net> undefined = new ArrayDeque<>();

  /** The chains that are read, in the order of their first use. */
  final List<DelayChain> chains = new ArrayList<>();

  private final Body body;
  private final Names names;
  private final Map<Net, Integer> users = new HashMap<>();
  private final Map<Net, String> assigned = new HashMap<>();
  private final Map<Net, BitSet> readBits = new HashMap<>();
  private final Map<Net, Net> portOf = new HashMap<>();
  private final Map<Net, DelayChain> chainOf = new HashMap<>();
  private final Set<Net> cut = new HashSet<>();
  private final Set<Net> behindWires = new HashSet<>();
  private String user = "";

  Signals(Body body) {
    this.body = body;
    this.names = body.names.copy();
    Map<Net, Integer> depths = new HashMap<>();
    for (Net net : body.nets) {
      int depth = 0;
      for (Net input : net.localInputs()) {
        users.merge(resolve(input), resolve(net) == net ? 1 : 0, Integer::sum);
        depth = Math.max(depth, depths.getOrDefault(input, 0));
      }
      if (depth >= MOST_NESTING) {
        cut.add(resolve(net));
      } else if (net.name == null && net.op != Op.REGISTER) {
        depths.put(net, depth + 1);
      }
      if (net.op == Op.WIRE) {
        behindWires.add(resolve(net));
      }
      joinChain(net);
    }
    chainOf.values().removeIf(chain -> chain.members.size() == 1);
    List<Net> outputs = body.ports.stream().filter(port -> port.op == Op.OUTPUT).toList();
    outputs.stream().filter(Signals::hasItsSourcesName).forEach(this::mergeWithSource);
    outputs.forEach(this::mergeWithSource);
  }

  @Override
  public Net resolve(Net net) {
    Net resolved = net;
    while (onlyPassesOn(resolved)) {
      resolved = resolved.operands.get(0);
    }
    return resolved;
  }

  @Override
  public boolean isNamed(Net net) {
    return net.name != null
        || assigned.containsKey(net)
        || portOf.containsKey(net)
        || cut.contains(net);
  }

  @Override
  public boolean isShared(Net net) {
    return users.getOrDefault(net, 0) > 1;
  }

  @Override
  public void share(Net net) {
    users.merge(net, 1, Integer::sum);
  }

  @Override
  public String read(Net net, int low, int count) {
    readBits.computeIfAbsent(net, key -> new BitSet()).set(low, low + count);
    DelayChain chain = chainOf.get(net);
    if (chain == null) {
      nameOf(net);
    } else {
      if (chain.length == 0) {
        chain.name = names.claimLike(stemOf(chain.source) + "_q");
        chains.add(chain);
      }
      chain.length = Math.max(chain.length, chain.clocksTo(net));
    }
    return spell(net, low, count);
  }

  /** Sets the name that made-up names start with. */
  void writingFor(String name) {
    user = name.replaceFirst("_term(_\\d+)?$", "");
  }

  /** Returns a net's name, and sees that it is defined. It must be in no chain. */
  String nameOf(Net net) {
    String name = assigned.get(net);
    if (name == null) {
      name = chooseName(net);
      assigned.put(net, name);
      undefined.add(net);
    }
    return name;
  }

  /** Sees that a net is written by a name, and never in place. */
  void keepNamed(Net net) {
    cut.add(resolve(net));
  }

  /** Returns a name that nothing else in the module has. */
  String freeName(String wish) {
    return names.claimLike(wish);
  }

  boolean isWritten(Net net) {
    DelayChain chain = chainOf.get(net);
    return chain == null ? assigned.containsKey(net) : chain.clocksTo(net) <= chain.length;
  }

  /** Returns bits of a net that {@link #isWritten}. */
  String spell(Net net, int low, int count) {
    DelayChain chain = chainOf.get(net);
    return chain == null
        ? Expressions.select(nameOf(net), net.width(), low, count)
        : chain.tap(net, low, count);
  }

  /** Returns the net that has an output's name: the one that drives it, or else the port. */
  Net carrierOf(Net port) {
    Net source = port.op == Op.OUTPUT ? resolve(port.operands.get(0)) : port;
    return portOf.get(source) == port ? source : port;
  }

  boolean isPort(Net net) {
    return portOf.containsKey(net) || body.ports.contains(net);
  }

  /** Returns whether a net may be read before the place where it is defined. */
  boolean isReadEarly(Net net) {
    return behindWires.contains(net);
  }

  /** Returns the selects of a net that nothing reads. */
  List<String> unreadParts(Net net) {
    DelayChain chain = chainOf.get(net);
    boolean passedOn =
        net.op == Op.OUTPUT
            || portOf.containsKey(net)
            || (chain != null && chain.clocksTo(net) < chain.length);
    List<String> parts = new ArrayList<>();
    if (isWritten(net) && !passedOn) {
      BitSet read = readBits.getOrDefault(net, new BitSet());
      for (int low = read.nextClearBit(0); low < net.width(); ) {
        int end = read.nextSetBit(low) < 0 ? net.width() : read.nextSetBit(low);
        parts.add(spell(net, low, end - low));
        low = read.nextClearBit(end);
      }
    }
    return parts;
  }

  private static boolean onlyPassesOn(Net net) {
    if (net.operands.size() != 1 || net.isParameter) {
      return false;
    }
    Net source = net.operands.get(0);
    boolean sameBits =
        source.width() == net.width() && source.range.isSigned() == net.range.isSigned();
    return net.op == Op.WIRE
        ? sameBits && (source.name != null || source.op == Op.CONSTANT)
        : sameBits && net.op == Op.SLICE && net.lowBit == 0 && net.name == null;
  }

  private static boolean hasItsSourcesName(Net port) {
    return port.declaredName().equals(port.operands.get(0).name);
  }

  private void mergeWithSource(Net port) {
    Net source = resolve(port.operands.get(0));
    if (source.canBecomeAPort() && !chainOf.containsKey(source)) {
      portOf.putIfAbsent(source, port);
    }
  }

  private void joinChain(Net net) {
    if (net.delayOf != null && net.name == null) {
      DelayChain ahead = chainOf.get(net.delayOf);
      boolean continues =
          ahead != null && ahead.admits(net) && ahead.clocksTo(net.delayOf) == ahead.members.size();
      DelayChain chain = ahead != null && continues ? ahead : new DelayChain(net.delayOf);
      chain.members.add(net);
      chainOf.put(net, chain);
    }
  }

  private String chooseName(Net net) {
    Net port = portOf.get(net);
    if (port != null) {
      return port.declaredName();
    }
    String instance = soleResultOf(net);
    if (instance != null && names.isFree(instance)) {
      return names.claimLike(instance);
    }
    if (net.name != null) {
      return net.name;
    }
    return names.claimLike(net.delayOf == null ? user + "_term" : stemOf(net.delayOf) + "_q");
  }

  /** A child's port called {@code result} goes by the name of the child. */
  private static @Nullable String soleResultOf(Net net) {
    Net port = net.op == Op.FROM_CHILD ? net.operands.get(0) : null;
    return port != null && "result".equals(port.name) ? port.home().instance : null;
  }

  /** Returns the name of what a delay delays, or of the word that this is a part of. */
  private String stemOf(Net delayed) {
    Net source = resolve(delayed);
    while (!isNamed(source) && (source.op == Op.SLICE || source.delayOf != null)) {
      source = resolve(source.delayOf != null ? source.delayOf : source.operands.get(0));
    }
    return isNamed(source) && !chainOf.containsKey(source) ? nameOf(source) : user + "_term";
  }
}
