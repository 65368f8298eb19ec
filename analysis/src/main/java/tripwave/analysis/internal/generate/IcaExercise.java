package tripwave.analysis.internal.generate;

import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.Profile;
import tripwave.analysis.internal.detect.ica.IcaProfile;
import tripwave.driver.IcaWrites;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaScanner;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Information;
import tripwave.protocol.IcaRegister;
import tripwave.protocol.IcaResult;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.rtl.ica.IcaCore;

/** The counter. Its items are what the host would send: samples, or the words of other events. */
final class IcaExercise implements Exercise {
  private final IcaSizes sizes;
  private final IcaScanner.Plan plan;

  IcaExercise(IcaSizes sizes, @Nullable Path profile) {
    this.plan = IcaProfile.read(Profile.atUnitGain(Exercise.required(profile), "ica"));
    this.sizes = sizes;
  }

  @Override
  public List<RegisterWrite> preset() {
    List<RegisterWrite> writes = new ArrayList<>();
    Writer nowhere = Writer.nullWriter();
    scan(new Vectors(new IcaCore(sizes).shape(), nowhere, List.of(nowhere)), writes);
    return writes;
  }

  @Override
  public Optional<Register> trace() {
    return Optional.of(IcaRegister.TRACE);
  }

  @Override
  public SampleSink play(Vectors vectors) {
    return scan(vectors, new ArrayList<>())::accept;
  }

  private IcaScanner scan(Vectors vectors, List<RegisterWrite> writes) {
    return IcaScanner.on(
        (settings, unused) -> new Player(vectors, settings, writes), plan, box -> {});
  }

  /** Writes down what passes to the model and back. */
  private final class Player implements IcaDetector, IcaListener {
    private final Vectors vectors;
    private final TracedResults results;
    private final FixedIca model;
    private final IcaSettings settings;
    private final List<RegisterWrite> writes;
    private boolean open;

    Player(Vectors vectors, IcaSettings settings, List<RegisterWrite> writes) {
      this.settings = settings;
      this.writes = writes;
      writes.addAll(IcaWrites.of(sizes, settings));
      this.vectors = vectors;
      this.results = new TracedResults(vectors, IcaResult.INFORMATION, IcaResult.POSITION);
      this.model = new FixedIca(sizes, settings, this);
    }

    @Override
    public void accept(short[] items, int first, int count, boolean endsFrame) {
      if (settings.source() == IcaSettings.Source.SAMPLES) {
        vectors.samples(items, first, count, 1);
      } else {
        for (int n = 0; n < count; n++) {
          vectors.item(BigInteger.valueOf(items[first + n] & 0xFFFF), endsFrame && n == count - 1);
        }
      }
      model.accept(items, first, count, endsFrame);
      results.flush();
    }

    @Override
    public void load(long[] counts) {
      writes.addAll(IcaWrites.loading(sizes, settings, counts));
      model.load(counts);
    }

    @Override
    public long[] counts() {
      return model.counts();
    }

    @Override
    public void setThreshold(double bits) {
      vectors.write(IcaRegister.THRESHOLD, Information.wordOf(bits));
      model.setThreshold(bits);
    }

    @Override
    public void flush() {
      model.flush();
    }

    @Override
    public void finish() {
      model.finish();
    }

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] information, int from, int count) {
      for (int n = 0; n < count; n++) {
        results.add(position + n, information[from + n]);
        if (open && vectors.isTraced()) {
          results.latest().put(IcaResult.ALARM, 1);
        }
      }
    }

    @Override
    public void alarm(long start) {
      results.latest().full().put(IcaResult.BEGINS, 1).put(IcaResult.ALARM, 1);
      open = true;
    }

    @Override
    public void run(long start, long end, int peak) {
      results
          .latest()
          .full()
          .put(IcaResult.ENDS, 1)
          .put(IcaResult.PEAK, peak)
          .put(IcaResult.ALARM, results.position() == end ? 0 : 1);
      open = false;
    }
  }
}
