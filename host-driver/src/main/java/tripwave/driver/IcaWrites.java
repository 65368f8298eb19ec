package tripwave.driver;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.ica.Counts;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Information;
import tripwave.protocol.IcaRegister;
import tripwave.protocol.RegisterWrite;

/** The writes that make an ICA core compute with given settings and counts. */
public final class IcaWrites {
  private IcaWrites() {}

  /** Returns those of the settings. They restart the core, which empties its counts. */
  public static List<RegisterWrite> of(IcaSizes sizes, IcaSettings settings) {
    sizes.requireRoomFor(settings);
    IcaRule rule = settings.rule();
    return List.of(
        new RegisterWrite(IcaRegister.THRESHOLD, Information.wordOf(rule.threshold())),
        new RegisterWrite(IcaRegister.RUN_LENGTH, rule.runLength()),
        new RegisterWrite(
            IcaRegister.SOURCE, settings.source() == IcaSettings.Source.WORDS ? 1 : 0),
        new RegisterWrite(IcaRegister.BIN_OFFSET, settings.binning().offset()),
        new RegisterWrite(IcaRegister.BIN_SCALE, settings.binning().scale()),
        new RegisterWrite(IcaRegister.TOP_BIN, settings.binning().bins() - 1),
        new RegisterWrite(IcaRegister.TRAINING, settings.training()),
        new RegisterWrite(IcaRegister.SPAN_BITS, sizes.spanBits(rule)),
        new RegisterWrite(
            IcaRegister.MEMORY,
            switch (rule.memory()) {
              case FROZEN -> 0;
              case ENDLESS -> 1;
              case FORGETTING -> 2;
            }));
  }

  /** Returns those that add the counts, halved until they fit the span. */
  public static List<RegisterWrite> loading(IcaSizes sizes, IcaSettings settings, long[] counts) {
    Counts.requireValid(counts, settings.binning().bins());
    long[] fitting = Counts.halvedBelow(counts, sizes.spanBits(settings.rule()));
    List<RegisterWrite> writes = new ArrayList<>();
    for (int bin = 0; bin < fitting.length; bin++) {
      if (fitting[bin] > 0) {
        writes.add(new RegisterWrite(IcaRegister.BIN, bin));
        writes.add(new RegisterWrite(IcaRegister.ADD, (int) fitting[bin]));
      }
    }
    return writes;
  }
}
