package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.internal.Phrases.count;

import java.nio.ByteBuffer;
import tripwave.io.InputException;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.CaptureLayout;

/** The {@code fmt} chunk of a WAV file. A rate of 0 means that the writer did not know it. */
record WavHeader(Word word, int channels, long rate) {

  static final int SIGNATURE_BYTES = 12;

  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xfffe;
  private static final int PLAIN_BYTES = 16;
  private static final int SUBFORMAT_AT = 24;

  static boolean begins(byte[] head) {
    return head.length >= SIGNATURE_BYTES
        && new String(head, 0, SIGNATURE_BYTES, ISO_8859_1)
            .matches("(?s)(RIFF|RIFX|RF64|BW64)....WAVE");
  }

  static WavHeader parse(String file, ByteBuffer chunk) {
    if (chunk.limit() < PLAIN_BYTES) {
      throw fault(file, "is too short, at " + count(chunk.limit(), "byte"));
    }
    int coding = chunk.getChar(0);
    if (coding == EXTENSIBLE && chunk.limit() >= SUBFORMAT_AT + Integer.BYTES) {
      coding = chunk.getInt(SUBFORMAT_AT);
    }
    if (coding != PCM && coding != FLOAT) {
      throw new InputException(
          file,
          "is compressed audio (WAV format 0x" + Integer.toHexString(coding) + ")",
          "Save it as PCM or floating point.");
    }
    int channels = chunk.getChar(2);
    if (channels == 0 || channels > CaptureLayout.MAX_CHANNELS) {
      throw fault(
          file,
          "claims " + count(channels, "channel") + "; the limit is " + CaptureLayout.MAX_CHANNELS);
    }
    int bits = chunk.getChar(14);
    int needed = (bits + 7) / 8;
    // 24 bits may be stored in four bytes; any other mismatch is a wrong block size.
    int bytes = needed == 3 && chunk.getChar(12) == 4 * channels ? 4 : needed;
    for (Word word : new Word[] {Word.U8, Word.S16, Word.S24, Word.S32, Word.F32, Word.F64}) {
      if (word.bytes() == bytes && word.isFloat() == (coding == FLOAT)) {
        return new WavHeader(word, channels, Integer.toUnsignedLong(chunk.getInt(4)));
      }
    }
    throw fault(file, "claims " + bits + "-bit " + (coding == FLOAT ? "floats" : "integers"));
  }

  private static InputException fault(String file, String cause) {
    return new InputException(file, "fmt chunk", cause, Headers.REMEDY);
  }
}
