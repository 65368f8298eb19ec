package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.List;

/** An instance of a module that is defined elsewhere, such as a vendor's PLL. */
public final class Primitive {
  record Connection(String port, Net net, int width, boolean isOutput) {}

  final String type;
  final String instance;
  final List<String> attributes = new ArrayList<>();
  final List<String> parameters = new ArrayList<>();
  final List<Connection> connections = new ArrayList<>();
  int order;

  private final Body body;

  Primitive(Body body, String type, String instance) {
    Names.requireLegal(type);
    body.names.claim("u_" + instance);
    this.body = body;
    this.type = type;
    this.instance = instance;
    this.order = body.tick();
    body.primitives.add(this);
  }

  /** Sets an attribute of the instance. The number is written as a string, as vendors read it. */
  public Primitive attribute(String name, int value) {
    Names.requireLegal(name);
    attributes.add("(* " + name + " = \"" + value + "\" *)\n");
    return this;
  }

  /** Sets a parameter to a Verilog literal, such as {@code 4'd3} or {@code "SIMPLE"}. */
  public Primitive parameter(String name, String literal) {
    Names.requireLegal(name);
    parameters.add("." + name + "(" + literal + ")");
    return this;
  }

  /** Connects an input that is as wide as {@code value}. Its clock and stage are not checked. */
  public Primitive input(String port, Value value) {
    return input(port, value, value.width());
  }

  /** Connects an input of a given width. Its clock and stage are not checked. */
  public Primitive input(String port, Value value, int width) {
    body.requireOwns(value.net);
    if (value.width() > width) {
      throw HdlException.here("a value of " + value.range() + " does not fit port '" + port + "'");
    }
    return connect(new Connection(port, value.net, width, false));
  }

  /** Returns an output that changes with {@code clock}. */
  public Value output(String port, Range range, Clock clock) {
    Net net = body.declare(Op.EXTERNAL, instance + "_" + port, range, List.of());
    connect(new Connection(port, net, range.width(), true));
    return new Value(net, clock, Value.NO_STAGE, false);
  }

  private Primitive connect(Connection connection) {
    Names.requireLegal(connection.port());
    connections.add(connection);
    order = body.tick();
    return this;
  }
}
