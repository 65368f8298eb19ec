package tripwave.rtl.internal.board;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.internal.synth.Tool;

/**
 * A circuit board with an FPGA. Its pins are in {@code constraints/}, in a file of its name.
 *
 * @param name what {@code --board} takes
 * @param title its maker's name for it
 * @param parts the FPGAs that it is sold with, the default first
 * @param pll the PLL on its oscillator; null if the link is PCIe, which brings its own clock
 * @param link its way to the host
 * @param ledsActiveLow whether a low pin lights an LED
 * @param programmerFlags what its programmer needs before the bitstream's name
 * @param pulledUp inputs that the design does not read, and that its pin file holds high
 */
public record Board(
    String name,
    String title,
    List<Part> parts,
    @Nullable Pll pll,
    HostLink link,
    boolean ledsActiveLow,
    List<String> programmerFlags,
    List<String> pulledUp) {
  /** Among a programmer's flags, this stands for the FPGA's name without its speed grade. */
  static final String PART = "PART";

  /** Validates the clock's source, and copies the lists. */
  public Board {
    if ((pll == null) != (link instanceof HostLink.Pcie)) {
      throw new SettingException(name + " needs a PLL or a PCIe link, and not both");
    }
    parts = List.copyOf(parts);
    programmerFlags = List.copyOf(programmerFlags);
    pulledUp = List.copyOf(pulledUp);
  }

  /** Makes a board with no pins that need holding high. */
  public Board(
      String name,
      String title,
      List<Part> parts,
      @Nullable Pll pll,
      HostLink link,
      boolean ledsActiveLow,
      List<String> programmerFlags) {
    this(name, title, parts, pll, link, ledsActiveLow, programmerFlags, List.of());
  }

  /** Returns the family of its FPGAs. */
  public Family family() {
    return parts.get(0).family();
  }

  /** Returns the one FPGA of this board whose name holds {@code text}, in any letter case. */
  public Part part(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    List<Part> matches =
        parts.stream()
            .filter(part -> part.name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    if (matches.size() != 1) {
      throw new SettingException(
          "'%s' does not name one of the %s's FPGAs\nChoose from: %s."
              .formatted(text, title, parts.stream().map(Part::name).collect(joining(", "))));
    }
    return matches.get(0);
  }

  /** Returns this board with its UART at another rate. */
  public Board atBaud(int baud) {
    if (!(link instanceof HostLink.Uart)) {
      throw new SettingException(
          "the " + title + " has no baud rate, as its link is " + link + "\nLeave it out.");
    }
    return new Board(
        name, title, parts, pll, new HostLink.Uart(baud), ledsActiveLow, programmerFlags, pulledUp);
  }

  /** Returns the program that loads a bitstream. */
  public Tool programmer() {
    return family() == Family.ICE40 ? Tool.ICEPROG : Tool.OPENFPGALOADER;
  }

  /** Returns the programmer's arguments for a bitstream. */
  public List<String> programmerArguments(Part part, String bitstream) {
    List<String> arguments = new ArrayList<>(programmerFlags);
    arguments.replaceAll(
        flag ->
            flag.equals(PART) ? part.name().toLowerCase(Locale.ROOT).replaceAll("-.*", "") : flag);
    arguments.add(bitstream);
    return arguments;
  }

  /** Returns the name of its pin file. */
  String constraintsName() {
    return name + "." + family().constraintsExtension();
  }

  /** Returns the text of its pin file. */
  String constraints() {
    return BundledFiles.of("/constraints/" + constraintsName());
  }
}
