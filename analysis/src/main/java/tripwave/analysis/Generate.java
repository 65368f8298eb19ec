package tripwave.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.generate.Exercise;
import tripwave.analysis.internal.generate.GeneratedFolder;
import tripwave.analysis.internal.generate.Generation;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.Extra;
import tripwave.rtl.core.Packaging;
import tripwave.rtl.hdl.Fabric;

/**
 * Writes a core into a folder, as {@code tripwave generate} does. It needs {@code
 * tripwave:tripwave-sim} on the class path.
 */
public final class Generate {
  private final Core core;
  private final Set<Extra> extras = EnumSet.noneOf(Extra.class);
  private String name;
  private Fabric fabric = Fabric.WITH_MULTIPLIERS;
  private String origin = "Made by tripwave's library.";
  private @Nullable Path profile;
  private @Nullable Input vectors;
  private CaptureHints hints = CaptureHints.NONE;

  /**
   * What was written.
   *
   * @param name what the modules and files start with
   * @param files every file, by its path within the folder
   * @param removed the files of an earlier core of that name that are no longer needed
   * @param results how many results the bench expects, or 0 if there is no bench
   */
  public record Written(String name, List<String> files, List<String> removed, long results) {}

  private Generate(Core core) {
    this.core = core;
    this.name = Packaging.of(core).name();
  }

  /** Starts from a core, such as {@code new KldCore(KldSizes.DEFAULT)}. */
  public static Generate of(Core core) {
    return new Generate(core);
  }

  /** Starts modules and files with this, so that two sizes of a core can share a design. */
  public Generate name(String prefix) {
    name = prefix;
    return this;
  }

  /** Adds something to the AXI4-Lite wrapper. */
  public Generate with(Extra extra) {
    extras.add(extra);
    return this;
  }

  /** Says what the FPGA offers. */
  public Generate fabric(Fabric offered) {
    fabric = offered;
    return this;
  }

  /** Makes a saved profile's settings the reset values, for samples that have had no gain. */
  public Generate profile(Path file) {
    profile = file;
    return this;
  }

  /** Writes a bench too, which plays this capture with no gain. */
  public Generate vectors(Input capture, CaptureHints about) {
    vectors = capture;
    hints = about;
    return this;
  }

  /** Gives the arguments of the command that would do the same, for each file's header. */
  public Generate command(String arguments) {
    origin = GeneratedFolder.MADE_BY + arguments.replaceAll("[^\\w .,=+-]", "_");
    return this;
  }

  /** Writes the files, and removes those that an earlier core of the same name left. */
  public Written into(Path folder) {
    if (extras.contains(Extra.MAILBOX)) {
      Settings.refuse("vectors", vectors, "checks a core with no `mailbox`\nLeave one out.");
    }
    Exercise exercise = profile == null && vectors == null ? null : Exercise.of(core, profile);
    Packaging packaging =
        new Packaging(core, name, extras, exercise == null ? List.of() : exercise.preset());
    try (Capture capture =
        vectors == null
            ? null
            : Capture.open(vectors, hints.gain() == null ? hints.withGain(1.0) : hints)) {
      return new Generation(packaging, fabric, origin, new GeneratedFolder(folder))
          .write(profile, exercise, capture);
    } catch (IOException e) {
      throw InputException.writing(folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.writing(folder, Objects.requireNonNull(e.getCause()));
    }
  }
}
