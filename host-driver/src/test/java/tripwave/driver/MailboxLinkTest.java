package tripwave.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tripwave.protocol.MailboxRegister;

class MailboxLinkTest {
  /** Hands each word back, through a queue of three that must be neither overrun nor underrun. */
  private static final class Loop implements MailboxLink.Bus {
    private final Queue<Integer> words = new ArrayBlockingQueue<>(3);
    private boolean unmapped;

    @Override
    public int read(int address) {
      assertThat(unmapped).isFalse();
      return switch (address) {
        case 0 -> MailboxRegister.IDENTITY_VALUE;
        case 1 -> 3 - words.size();
        case 2 -> words.size();
        default -> words.remove();
      };
    }

    @Override
    public void write(int address, int value) {
      assertThat(address).isEqualTo(3);
      words.add(value);
    }

    @Override
    public void close() {
      unmapped = true;
    }
  }

  @Test
  @Timeout(60)
  void wordsCrossWithinTheRoomThatThereIsAndNeverAfterClosing() throws Exception {
    byte[] sent = new byte[400];
    new SplittableRandom(1).nextBytes(sent);
    Link link = new MailboxLink("uio:", new Loop());
    FutureTask<Object> writing =
        new FutureTask<>(
            () -> {
              link.write(sent, 0, sent.length);
              return null;
            });
    new Thread(writing).start();
    byte[] heard = new byte[sent.length];
    for (int count = 0; count < heard.length; ) {
      count += link.read(heard, count, heard.length - count);
    }
    writing.get();
    assertThat(heard).isEqualTo(sent);
    link.close();
    assertThatThrownBy(() -> link.read(heard, 0, 4)).hasMessage("the link closed");
  }
}
