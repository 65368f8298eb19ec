package tripwave.io.capture.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.TunerSettings;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;
import tripwave.io.internal.ForeignFormats;

/** Hands an input to the parser of its format. */
public final class Containers {
  /** Enough to hold every format's signature. */
  private static final int HEAD_BYTES = 512;

  /** Headers come before side files, which are known by their names alone. */
  private static final List<Container> ALL =
      List.of(
          new Container(WavFile::recognises, WavFile::parse),
          new Container(Archive::recognises, Archive::parse),
          new Container(SigmfCollection::recognises, SigmfCollection::parse),
          new Container(SdrAngelFile::recognises, SdrAngelFile::parse),
          new Container(ZiqFile::recognises, ZiqFile::parse),
          new Container(NumpyFile::recognises, NumpyFile::parse),
          new Container(BlueFile::recognises, BlueFile::parse),
          new Container(TektronixFile::recognises, TektronixFile::parse),
          new Container(GnuRadioFile::recognises, GnuRadioFile::parse),
          new Container(SignalHoundFile::recognises, SignalHoundFile::parse),
          new Container(PortaPackFile::recognises, PortaPackFile::parse));

  private interface Parser {
    CaptureLayout parse(Input input, CaptureHints hints) throws IOException;
  }

  /** A test of an input with its first bytes, and the parser for those that pass. */
  private record Container(BiPredicate<Input, byte[]> test, Parser parser) {}

  private Containers() {}

  /** Finds where the samples of {@code input} lie, and all that its header and name say. */
  public static CaptureLayout parse(Input input, CaptureHints hints) throws IOException {
    if (input.isAddress()) {
      return RtlTcp.connect(input, hints);
    }
    if (!hints.tuner().equals(TunerSettings.UNCHANGED)) {
      throw new InputException(
          input,
          "is not an rtl_tcp server, so it has no tuner to set",
          "Leave out `tunerGain` and `ppm`.");
    }
    CaptureLayout layout = parseFile(input, hints);
    new FileName(input.fileName()).complete(layout, hints);
    return layout;
  }

  /** Tells whether the name or first bytes of {@code input} mark it as a capture. */
  public static boolean isMarked(Input input) {
    if (input.isAddress()
        || SigmfPair.metadataOf(input).isPresent()
        || promisesHeader(input)
        || new FileName(input.fileName()).marksCapture()) {
      return true;
    }
    byte[] head = input.peek(1, HEAD_BYTES);
    return find(input, head).isPresent() || RawFile.hasLteHeader(head);
  }

  private static CaptureLayout parseFile(Input input, CaptureHints hints) throws IOException {
    Optional<Path> metadata = SigmfPair.metadataOf(input);
    if (metadata.isPresent()) {
      if (hints.skipBytes() != null) {
        throw new InputException(
            input, "is SigMF, so `skipBytes` does not apply", "Set core:header_bytes instead.");
      }
      return SigmfPair.parse(metadata.get(), hints);
    }
    if (hints.skipBytes() != null) {
      return RawFile.parse(input, hints);
    }
    byte[] head = input.peek(HEAD_BYTES);
    Optional<Container> container = find(input, head);
    if (container.isPresent()) {
      return container.get().parser().parse(input, hints);
    }
    ForeignFormats.refuse(input, head);
    if (head.length > 0 && hints.format() == null && promisesHeader(input)) {
      throw new InputException(
          input,
          "does not start as a ." + new FileName(input.fileName()).extension() + " file should",
          "If it holds bare samples, give `format`, and `skipBytes` for a damaged header.");
    }
    return RawFile.parse(input, hints);
  }

  private static Optional<Container> find(Input input, byte[] head) {
    return ALL.stream().filter(container -> container.test().test(input, head)).findFirst();
  }

  private static boolean promisesHeader(Input input) {
    return new FileName(input.fileName()).extension().matches("wave?|rf64|sigmf|sdriq|ziq|npy|siq");
  }
}
