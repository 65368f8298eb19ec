package tripwave.experiments;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import tripwave.bench.Does;

/** Runs every JMH benchmark, and sets each beside the baseline of its class and parameters. */
public final class Rates {
  private record Rate(String group, String method, String parameters, double score, boolean timed) {
    static Rate of(RunResult result) {
      BenchmarkParams run = result.getParams();
      String[] name = run.getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark", "$1").split("\\.", 2);
      double score = result.getPrimaryResult().getScore();
      double micros = run.getTimeUnit().toNanos(1) / 1e3;
      boolean timed = run.getMode() == Mode.AverageTime;
      return new Rate(
          name[0],
          name[1],
          run.getParamsKeys().stream().map(key -> " " + run.getParam(key)).collect(joining()),
          timed ? score * micros / 1e3 : score / micros,
          timed);
    }

    boolean isBaseline() {
      return method.startsWith("baseline");
    }

    long wordsSharedWith(Rate other) {
      return words().filter(other.words().toList()::contains).count();
    }

    private Stream<String> words() {
      return Stream.of(method.split("(?=[A-Z])", -1)).map(word -> word.toLowerCase(Locale.ROOT));
    }

    String does() {
      try {
        return Stream.of(Class.forName("tripwave.bench." + group + "Benchmark").getMethods())
            .filter(one -> one.getName().equals(method))
            .map(one -> one.getAnnotation(Does.class).value().formatted(parameters.strip()))
            .findAny()
            .orElseThrow();
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }

    String shown() {
      return rounded(score) + (timed ? " ms" : " M/s");
    }
  }

  private Rates() {}

  public static void main(String[] args) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder().include("tripwave\\.bench\\.").shouldFailOnError(true).build(),
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
            .run();
    List<Rate> rates = results.stream().map(Rate::of).toList();
    System.out.println("| Work | Result | Baseline | Its result | Times its speed |");
    System.out.println("|---|---|---|---|---|");
    for (Rate rate : rates) {
      if (!rate.isBaseline()) {
        Rate base = baselineOf(rate, rates);
        System.out.printf(
            "| %s | %s | %s | %s | %s |%n",
            rate.does(),
            rate.shown(),
            base.does(),
            base.shown(),
            rounded(rate.timed() ? base.score() / rate.score() : rate.score() / base.score()));
      }
    }
  }

  private static Rate baselineOf(Rate rate, List<Rate> all) {
    return all.stream()
        .filter(Rate::isBaseline)
        .filter(base -> base.group().equals(rate.group()))
        .filter(base -> base.parameters().equals(rate.parameters()))
        .max(comparingLong(rate::wordsSharedWith))
        .orElseThrow();
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}
