package tripwave.analysis.internal.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Settings;
import tripwave.model.SettingException;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.fft.FftCore;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.monitor.MonitorCore;

/** A core's model, as the source of its preset and of a bench's words. */
public interface Exercise {
  /** Returns the writes that give the core the profile's settings. */
  default List<RegisterWrite> preset() {
    return List.of();
  }

  /** Returns the register that makes every item give a result, if the core has one. */
  default Optional<Register> trace() {
    return Optional.empty();
  }

  /** Starts the model, and returns what takes the samples. */
  SampleSink play(Vectors vectors);

  /** Returns how many sequences the results fall into, each in order only within itself. */
  default int lanes() {
    return 1;
  }

  /** Returns a Verilog expression for the lane of {@code word}. */
  default String laneOfWord() {
    return "0";
  }

  static Exercise of(Core core, @Nullable Path profile) {
    if (core instanceof AdcCore adc) {
      return new AdcExercise(of(adc.inner(), profile));
    } else if (core instanceof KldCore kld) {
      return new KldExercise(kld, profile, UnaryOperator.identity());
    } else if (core instanceof MonitorCore monitor) {
      return new MonitorExercise(monitor, profile);
    } else if (core instanceof IcaCore ica) {
      return new IcaExercise(ica.sizes(), profile);
    }
    Settings.refuse(
        "profile", profile, "holds nothing for the " + core.name() + " core\nLeave it out.");
    if (core instanceof FftCore fft) {
      return new FftExercise(fft.sizes());
    } else if (core instanceof BocdCore bocd) {
      return new BocdExercise(bocd.sizes());
    }
    throw new SettingException("the " + core.name() + " core has no bench\nLeave out `vectors`.");
  }

  static Path required(@Nullable Path profile) {
    if (profile == null) {
      throw new SettingException(
          "`vectors` needs `profile`, or the core would have nothing to find\nMake one with: tripwave detect CAPTURE --save-profile FILE");
    }
    return profile;
  }
}
