package tripwave.model.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.arma.Simulated.MIXED;
import static tripwave.model.outliers.OutlierKind.ADDITIVE;
import static tripwave.model.outliers.OutlierKind.INNOVATIONAL;
import static tripwave.model.outliers.OutlierKind.LEVEL_SHIFT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.Simulated;
import tripwave.model.arma.internal.Coefficients;

class OutlierSmootherTest {
  private static final int LENGTH = 120;

  @Test
  void equalsDenseGeneralisedLeastSquares() {
    for (ArmaModel model : Simulated.STATE_LENGTHS) {
      double[] series = Simulated.draw(model, LENGTH, 1);
      IntStream.of(3, 30, 31, 32, 118).forEach(t -> series[t] = Double.NaN);
      Marks marks = new Marks(LENGTH);
      IntStream.of(0, 20, 119).forEach(t -> marks.put(t, ADDITIVE));
      IntStream.of(21, 33).forEach(t -> marks.put(t, INNOVATIONAL));
      IntStream.of(10, 90).forEach(t -> marks.put(t, LEVEL_SHIFT));
      Dense dense = new Dense(model, series);
      List<Integer> visited = new ArrayList<>();

      smooth(
          model,
          series,
          marks,
          new OutlierSmoother.Listener() {
            @Override
            public void marked(int t, double expected, double variance) {
              visited.add(t);
              assertThat(new double[] {series[t] - expected, variance})
                  .containsExactly(dense.sizeAndVariance(marks, t), within(1e-3));
            }

            @Override
            public void candidate(int t, double additive, double innovational, double shift) {
              visited.add(t);
              if (t > 1 && (t < 40 ? t % 2 == 0 : t % 13 == 0)) {
                assertThat(new double[] {additive, innovational, shift})
                    .containsExactly(dense.scores(marks, t), within(1e-3));
              }
            }
          });

      assertThat(visited).hasSize(LENGTH - 5);
    }
  }

  @Test
  void thePapersStatisticsAreRegressionsOnTheResiduals() {
    double[] series = Simulated.draw(MIXED, LENGTH, 2);
    OutlierStatistics statistics = new OutlierStatistics(MIXED, series);
    Dense dense = new Dense(MIXED, series);
    for (OutlierKind kind : List.of(ADDITIVE, INNOVATIONAL, LEVEL_SHIFT)) {
      for (int t = 30; t < LENGTH; t++) {
        RealVector effect = dense.effect(kind, t);
        RealVector weighted = dense.precision.operate(effect);
        double product = weighted.dotProduct(dense.values.mapSubtract(MIXED.mean()));
        double norm = weighted.dotProduct(effect);

        assertThat(statistics.at(t, kind).size()).isCloseTo(product / norm, within(1e-6));
        assertThat(statistics.at(t, kind).statistic())
            .isCloseTo(product / Math.sqrt(norm * MIXED.variance()), within(1e-6));
      }
    }
  }

  private static void smooth(
      ArmaModel model, double[] series, Marks marks, OutlierSmoother.Listener listener) {
    OutlierSmoother smoother = new OutlierSmoother(series);
    smoother.filter(Coefficients.of(model.phi(), model.theta()), marks, new double[LENGTH]);
    smoother.smooth(listener);
  }

  private static final class Dense {
    final ArmaModel model;
    final int[] present;
    final RealVector values;
    final RealMatrix precision;

    Dense(ArmaModel model, double[] series) {
      this.model = model;
      present = IntStream.range(0, LENGTH).filter(t -> !Double.isNaN(series[t])).toArray();
      values = sample(series);
      precision = MatrixUtils.inverse(Simulated.covariance(model, present));
    }

    RealVector sample(double[] full) {
      return MatrixUtils.createRealVector(Simulated.of(present.length, k -> full[present[k]]));
    }

    RealVector effect(OutlierKind kind, int at) {
      return sample(
          kind == INNOVATIONAL
              ? Simulated.shock(model, LENGTH, at, 1)
              : Simulated.of(LENGTH, t -> t == at || (t > at && kind == LEVEL_SHIFT) ? 1 : 0));
    }

    double[] sizeAndVariance(Marks marks, int at) {
      int[] positions = marks.positions();
      RealMatrix design = MatrixUtils.createRealMatrix(positions.length + 1, present.length);
      design.setRowVector(positions.length, effect(LEVEL_SHIFT, 0));
      int wanted = -1;
      for (int k = 0; k < positions.length; k++) {
        design.setRowVector(k, effect(marks.at(positions[k]), positions[k]));
        wanted = positions[k] == at ? k : wanted;
      }
      RealMatrix weighted = design.multiply(precision);
      RealMatrix covariance = MatrixUtils.inverse(weighted.multiply(design.transpose()));
      return new double[] {
        covariance.operate(weighted.operate(values)).getEntry(wanted),
        covariance.getEntry(wanted, wanted)
      };
    }

    double[] scores(Marks marks, int at) {
      return List.of(ADDITIVE, INNOVATIONAL, LEVEL_SHIFT).stream()
          .mapToDouble(
              kind -> {
                Marks more = marks.copy();
                more.put(at, kind);
                double[] estimate = sizeAndVariance(more, at);
                return estimate[0] * estimate[0] / estimate[1];
              })
          .toArray();
    }
  }
}
