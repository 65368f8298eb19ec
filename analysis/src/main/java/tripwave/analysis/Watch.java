package tripwave.analysis;

import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.watch.EventCommand;
import tripwave.analysis.internal.watch.WatchRequest;
import tripwave.analysis.internal.watch.WatchRun;
import tripwave.io.Input;
import tripwave.model.SettingException;

/**
 * Sets up a board that has a converter, and gives its events, as {@code tripwave watch} does. It
 * takes no input: call {@link #run()}, and end it through {@link Listener#stopRequested} or {@link
 * #stopAfter}. The rate and the centre frequency come from {@link #hints(CaptureHints)}.
 */
public final class Watch extends Analysis<Watch> {
  private final WatchRequest own = new WatchRequest();

  private Watch() {}

  /** Watches the board on a link, or with {@link Engine#VERILATOR} a simulated one. */
  public static Watch on(Engine engine) {
    Watch watch = new Watch();
    watch.request.engine = engine;
    return watch;
  }

  /** Gives a simulated board's converter a capture to play. */
  public Watch play(Input capture) {
    return with(() -> own.play = capture);
  }

  /** Has the simulated board hold the core that was generated into a folder. */
  public Watch core(Path folder) {
    return with(() -> request.core = folder);
  }

  /** Takes the settings from a saved profile, and learns nothing. */
  public Watch profile(Path file) {
    return with(() -> own.profile = file);
  }

  /** Saves the settings. With them, {@link Detect} finds the same in a recording. */
  public Watch saveProfile(Path file) {
    return with(() -> request.outputs.put("saveProfile", file));
  }

  /** Sets how much of the envelope to learn from. */
  public Watch learn(Length length) {
    return with(() -> own.learn = length);
  }

  /** Gives the signal's period, which a core with no envelope cannot learn. */
  public Watch period(Length length) {
    return with(() -> own.period = length);
  }

  /** Leaves out events that score less. */
  public Watch threshold(double bits) {
    return with(() -> own.threshold = bits);
  }

  /** Ends the watch once this much has been watched. */
  public Watch stopAfter(Length length) {
    return with(() -> own.stopAfter = length);
  }

  /** Writes each frozen ring as a SigMF recording in a folder. */
  public Watch extract(Path folder) {
    return with(() -> own.extract = folder);
  }

  /** Leaves out clips that would take that folder past this many bytes. */
  public Watch maxDisk(long bytes) {
    return with(() -> own.maxDisk = bytes);
  }

  /** Sets the share of each clip that comes before its trigger, from 0 to 1. */
  public Watch before(double share) {
    return with(() -> own.before = share);
  }

  /** Says whether the board's pin {@code trigger_in} freezes the ring too. */
  public Watch triggerPin(boolean heeded) {
    return with(() -> own.triggerPin = heeded);
  }

  /** Runs a program with these arguments for each event, with the event as JSON on its input. */
  public Watch onEvent(List<String> command) {
    return with(() -> own.onEvent = List.copyOf(command));
  }

  /** Watches until asked to stop. */
  public Result run() {
    return run(List.<Input>of());
  }

  @Override
  Result analyse(Session session, List<Input> inputs) {
    if (!inputs.isEmpty()) {
      throw new SettingException(
          "a watch takes its samples from the board\nGive a capture to `play`.");
    }
    EventCommand command = own.onEvent == null ? null : new EventCommand(own.onEvent);
    if (command != null) {
      session.addListener(command);
    }
    return new WatchRun(session, own, command).run();
  }
}
