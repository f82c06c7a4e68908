package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are sums over pieces of the sample that are too small to be condensed. */
class LargeSampleDerivativesTest {
    private static final Model MODEL = Catalog.load().model("cumhazard: ((x - t)/s)^k; x > t");
    private static final int ROWS = 40_000;
    private static final int PIECE = 4000;

    /** The threshold has passed every entry, and whole stretches of withdrawals. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theyAreExactPastAThreshold(boolean entersLate) {
        SplittableRandom random = new SplittableRandom(1);
        List<Observation> rows = IntStream.range(0, ROWS)
                .mapToObj(i -> i % 2 == 0
                        ? Observation.failure(5 + 3 * Math.sqrt(random.nextExponential()))
                        : Observation.censored(1 + 7 * random.nextDouble()))
                .map(row -> row.enteredAt(entersLate ? random.nextDouble() : 0))
                .toList();
        double[] p = {4.9, 3.1, 2.2};
        double[] expected = new double[1 + 3 + 9];
        for (int from = 0; from < ROWS; from += PIECE) {
            Vectors.add(expected, 1, valueAndDerivatives(rows.subList(from, from + PIECE), p));
        }

        assertThat(valueAndDerivatives(rows, p)).containsExactly(expected, within(1e-4));
    }

    private static double[] valueAndDerivatives(List<Observation> rows, double[] p) {
        double[] gradient = new double[3];
        double[][] hessian = Vectors.square(3);
        double[] all = new double[1 + 3 + 9];
        all[0] = LogLikelihood.of(MODEL, Sample.of(rows))
                .derivatives(p, gradient, hessian)
                .orElseThrow();
        System.arraycopy(gradient, 0, all, 1, 3);
        for (int i = 0; i < 3; i++) {
            System.arraycopy(hessian[i], 0, all, 4 + 3 * i, 3);
        }
        return all;
    }
}
