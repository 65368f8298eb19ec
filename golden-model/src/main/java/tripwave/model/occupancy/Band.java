package tripwave.model.occupancy;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.SettingException;
import tripwave.model.internal.Require;

/** The frequencies from {@code low} up to, but not including, {@code high}, in hertz. */
public record Band(double low, double high) {
  /** The most channels that a band is split into. */
  public static final int MAX_CHANNELS = 1000;

  /** Checks that the band is not empty. */
  public Band {
    Require.positive("the width of a band", high - low);
  }

  /** Splits the band into channels from its low edge. The last may be narrower. */
  public List<Band> channels(double width) {
    Require.positive("the channel width", width);
    long count = Math.max(1, (long) Math.ceil((high - low) / width - 1e-9));
    SettingException.requireWithin("the number of channels", count, 1, MAX_CHANNELS);
    List<Band> channels = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      channels.add(new Band(low + k * width, k == count - 1 ? high : low + (k + 1) * width));
    }
    return List.copyOf(channels);
  }
}
