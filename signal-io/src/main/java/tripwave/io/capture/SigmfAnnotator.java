package tripwave.io.capture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import tripwave.io.AtomicFile;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.format.SigmfMetadata;
import tripwave.io.capture.internal.format.SigmfPair;

/**
 * Writes findings as SigMF annotations, keeping all other metadata.
 *
 * <p>A SigMF pair is annotated in place. Any other capture, or a pair given another target, is
 * copied to a new pair, since viewers open only a {@code .sigmf-data} file beside its metadata.
 */
public final class SigmfAnnotator {
  private final Capture capture;
  private final Path target;
  private final Path data;
  private final boolean inPlace;

  private SigmfAnnotator(Capture capture, Path base) throws IOException {
    this.capture = capture;
    target = Path.of(base + SigmfPair.META);
    data = Path.of(base + SigmfPair.DATA);
    Path own = capture.layout().metadataFile;
    inPlace = own != null && Files.exists(target) && Files.isSameFile(own, target);
  }

  /**
   * Fails now, before any long work, if the annotations could not be written.
   *
   * @param target the pair to write, by either file or its base name; null for the capture's name
   */
  public static SigmfAnnotator prepare(Capture capture, @Nullable Path target) {
    if (capture.isLive()) {
      throw new InputException(
          capture.name(),
          "is live, so there is no recording to annotate",
          "Save it to a file first.");
    }
    Path base = target == null ? baseOf(capture) : Path.of(SigmfPair.baseOf(target));
    if (target != null && Files.isDirectory(target)) {
      base = target.resolve(baseOf(capture).getFileName());
    }
    try {
      var annotator = new SigmfAnnotator(capture, base);
      annotator.check();
      return annotator;
    } catch (IOException e) {
      throw InputException.writing(base, e);
    }
  }

  /** Returns the metadata file that {@link #write} writes. */
  public Path target() {
    return target;
  }

  /** Adds the annotations, in place of any that {@code generator} wrote there before. */
  public void write(String generator, List<Annotation> annotations) {
    try {
      SigmfDraft draft = draft();
      draft.annotate(generator, annotations, capture);
      String text = draft.text(target.toString());
      if (!inPlace && !Files.exists(data)) {
        try (AtomicFile copy = AtomicFile.create(data, capture.files());
            InputStream in = samples()) {
          in.transferTo(copy.stream());
          copy.commit();
        }
      }
      AtomicFile.write(target, List.of(), text);
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  static Path baseOf(Capture capture) {
    CaptureLayout layout = capture.layout();
    Path file = layout.metadataFile == null ? layout.files.get(0) : layout.metadataFile;
    return file.resolveSibling(Input.of(file).fileName().replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  /** A pair that is already there must be an earlier copy of these same samples. */
  private void check() throws IOException {
    AtomicFile.check(target, inPlace ? List.of() : capture.files());
    if (inPlace || (!Files.exists(data) && !Files.exists(target))) {
      return;
    }
    if (Files.isRegularFile(data)) {
      try (InputStream there = Files.newInputStream(data);
          InputStream here = samples()) {
        if (IOUtils.contentEquals(there, here)) {
          return;
        }
      }
    }
    throw new InputException(
        Files.exists(target) ? target : data,
        "belongs to another recording, and would be overwritten",
        "Remove it, or choose another name for the annotations.");
  }

  private SigmfDraft draft() throws IOException {
    if (Files.exists(target)) {
      try (InputStream in = Input.of(target).open()) {
        return new SigmfDraft(
            SigmfMetadata.read(target.toString(), in).root(), capture, storedFormat(capture));
      }
    }
    ObjectNode own = capture.layout().metadata;
    if (own == null) {
      return SigmfDraft.describing(capture, storedFormat(capture));
    }
    var draft = new SigmfDraft(own.deepCopy(), capture, storedFormat(capture));
    draft.renameDataset(data.getFileName().toString());
    return draft;
  }

  /** SigMF has no 24-bit type. */
  static SampleFormat storedFormat(Capture capture) {
    SampleFormat own = capture.format();
    return own.word() == Word.S24
        ? new SampleFormat(own.complex(), Word.S32, own.bigEndian())
        : own;
  }

  private InputStream samples() throws IOException {
    CaptureLayout layout = capture.layout();
    if (layout.dataFile != null) {
      return layout.dataFile.openAt(0);
    }
    return new WholeFrames(layout.payload.openAt(0), layout.format, layout.frameBytes());
  }
}
