package tripwave.analysis.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LinkStatusTest {
  private final AtomicLong errors = new AtomicLong();
  private final AtomicLong now = new AtomicLong(7_000_000_000L);
  private final LinkStatus status = new LinkStatus(errors::get, now::get);

  @Test
  void theShareOfRealTimeCountsFromTheStart() {
    status.start();
    now.addAndGet(2_000_000_000L);
    errors.set(1);
    assertThat(status.describe(1_920_000, 1.92e6, 0)).isEqualTo("50% of real time, 1 error");
    assertThat(status.describe(1_920_000, 1.92e6, 250)).endsWith("1 error, 250 overrun");
  }

  @Test
  void withNoRateOrNoTimeThereIsNoShare() {
    status.start();
    assertThat(status.describe(1000, 1e3, 0)).isEqualTo("0 errors");
    now.incrementAndGet();
    assertThat(status.describe(1000, Double.NaN, 0)).isEqualTo("0 errors");
  }
}
