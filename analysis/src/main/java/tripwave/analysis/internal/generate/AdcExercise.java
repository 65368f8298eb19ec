package tripwave.analysis.internal.generate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tripwave.protocol.AdcRegister;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;

/** A core that starts on its converter. Its bench turns it to the input stream. */
record AdcExercise(Exercise inner) implements Exercise {
  @Override
  public List<RegisterWrite> preset() {
    return Stream.concat(
            inner.preset().stream(), Stream.of(new RegisterWrite(AdcRegister.ADC_ON, 1)))
        .toList();
  }

  @Override
  public Optional<Register> trace() {
    return inner.trace();
  }

  @Override
  public SampleSink play(Vectors vectors) {
    vectors.write(AdcRegister.ADC_ON, 0);
    return inner.play(vectors);
  }

  @Override
  public int lanes() {
    return inner.lanes();
  }

  @Override
  public String laneOfWord() {
    return inner.laneOfWord();
  }
}
