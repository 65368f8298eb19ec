package tripwave.cli.info;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.io.capture.SampleFormat;

class MeterTest {
  @ParameterizedTest
  @CsvSource({"12, 8", "14, 2", "16, 1"})
  void clippingIsSeenAtTheConvertersOwnRail(int bits, int gain) {
    int half = 1 << (bits - 1);
    short[] iq = new short[2 * 1000];
    for (int n = 0; n < 1000; n++) {
      iq[2 * n] = (short) (gain * (n < 20 ? -half : n < 50 ? half - 1 : n % 500));
    }
    var meter = new Meter(SampleFormat.CS16, gain);
    meter.add(iq, 0, 1000);
    assertThat(meter.clipped()).isEqualTo(50);
    assertThat(meter.bits()).isEqualTo(bits);
  }

  @Test
  void aSignalThatPassesANarrowRailOrOnlyTouchesItIsNotClipped() {
    for (short[] iq :
        new short[][] {{2047, 0, 2047, 0, 2047, 0, 2100, 0}, {2047, 0, 5, 0, 6, 0, 7, 0}}) {
      var meter = new Meter(SampleFormat.CS16, 1);
      meter.add(iq, 0, 4);
      assertThat(meter.clipped()).isZero();
    }
  }
}
