package tripwave.analysis.internal.detect.ica;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.model.ica.Baseline;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Grid;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaScanner;

/**
 * The settled settings of a run, for programs and for people.
 *
 * @param sigma σ of the counts that the detector starts with
 * @param source what it was trained on, in words
 */
record IcaSetup(IcaScanner.Plan plan, double sigma, String source) {

  JsonLine json(double gainDb) {
    EventKind kind = plan.baseline().kind();
    Grid grid = plan.baseline().louder(-gainDb).grid();
    IcaRule rule = plan.rule();
    return JsonLine.object()
        .put("event", kind.feature())
        .put("fft", kind.isSpectral() ? kind.frame() : null)
        .put("train", plan.origin())
        .put("bins", grid.bins())
        .put("bin_range", new double[] {grid.low(), grid.high()})
        .put("sigma", sigma)
        .put("threshold", rule.threshold())
        .put("run_length", rule.runLength())
        .put("min_frames", kind.isSpectral() ? plan.boxes().minFrames() : null)
        .put("join", plan.boxes().join())
        .put("memory", rule.memory())
        .put("span", rule.memory() == IcaMemory.FORGETTING ? spanSamples() : null);
  }

  Map<String, String> explanation(double rate, double gainDb) {
    Baseline baseline = plan.baseline().louder(-gainDb);
    EventKind kind = baseline.kind();
    IcaRule rule = plan.rule();
    Map<String, String> words = new LinkedHashMap<>();
    words.put("events", events(baseline));
    words.put("training", source);
    words.put("bins", bins(baseline));
    words.put(
        "threshold",
        Units.number(rule.threshold(), 3)
            + " bits"
            + (sigma > 0 ? " (" + Units.number(rule.threshold() / sigma, 3) + " sigma)" : ""));
    words.put(
        "alarm",
        Units.count(rule.runLength(), kind.isSpectral() ? "cell" : "sample")
            + " in a row"
            + (kind.isSpectral() ? ", for " + Units.count(plan.boxes().minFrames(), "frame") : "")
            + "; joined across "
            + Units.samples(plan.boxes().join(), rate));
    words.put(
        "memory",
        Units.name(rule.memory())
            + (rule.memory() == IcaMemory.FORGETTING
                ? ", halved at " + Units.samples(spanSamples(), rate)
                : ""));
    return words;
  }

  private long spanSamples() {
    EventKind kind = plan.baseline().kind();
    return (1L << plan.rule().spanBits()) * kind.frame() / kind.cells();
  }

  private static String events(Baseline baseline) {
    EventKind kind = baseline.kind();
    if (!kind.isSpectral()) {
      return "the " + Units.name(kind.feature()) + " of each sample";
    }
    long notched = Arrays.stream(baseline.notches()).filter(decibels -> decibels > 0).count();
    return "cells of a "
        + kind.frame()
        + "-point spectrogram"
        + (notched > 0 ? "; " + Units.count(notched, "cell") + " with a steady carrier" : "");
  }

  private static String bins(Baseline baseline) {
    Grid grid = baseline.grid();
    String unit =
        switch (baseline.kind().feature()) {
          case SPECTRUM, POWER -> "dBFS";
          case AMPLITUDE -> "of full scale";
          case PHASE -> "rad";
        };
    return String.format(
        Locale.ROOT,
        "%d, from %s to %s %s",
        grid.bins(),
        Units.number(grid.low(), 3),
        Units.number(grid.high(), 3),
        unit);
  }
}
