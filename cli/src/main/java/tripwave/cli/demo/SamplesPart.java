package tripwave.cli.demo;

import java.io.IOException;
import tripwave.analysis.internal.samples.SampleCaptures;
import tripwave.analysis.internal.samples.SampleTables;

/** Writes the files that the manual's examples read, and runs nothing. */
final class SamplesPart implements Part {
  @Override
  public String name() {
    return "samples";
  }

  @Override
  public String title() {
    return "Synthetic inputs, for the manual's examples.";
  }

  @Override
  public void play(DemoRun demo) throws IOException {
    SampleCaptures captures = demo.captures();
    SampleTables tables = demo.tables();
    demo.list(captures.tdd(), "a TDD link with five faults");
    demo.list(captures.cyclic(), "that link with a recurring burst, at 1.92 MS/s");
    demo.list(captures.hopper(SampleCaptures.hopperScene()), "a hopper over a wideband frame");
    demo.list(captures.remote(), "three messages of a remote control");
    demo.list(captures.call(), "a radio that sends in one time slot of two");
    for (int number = 0; number < 3; number++) {
      demo.list(captures.receiver(number), "a carrier that dips once a second");
    }
    demo.list(tables.bursts(), "burst lengths that change four times");
    demo.list(tables.load(), "hourly power, with a spike and a step");
    demo.list(tables.links(), "twelve links, of which eight fade; 127 is a lost reading");
    demo.list(tables.band(), "an hour of rtl_power, with a five-minute intruder");
  }
}
