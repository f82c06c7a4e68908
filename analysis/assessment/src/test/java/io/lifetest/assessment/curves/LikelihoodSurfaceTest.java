package io.lifetest.assessment.curves;

import static io.lifetest.assessment.curves.Examples.CATALOG;
import static io.lifetest.assessment.curves.Examples.FANS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LikelihoodSurfaceTest {
    /** Half of R's qchisq(0.95, 1). */
    private static final double CUT_OFF = -1.920729410;

    private static LikelihoodSurface surface(FittedLaw fitted) {
        return new LikelihoodSurface(fitted.fit(), Examples.ML);
    }

    /** From the log-likelihoods of R's survreg with scale = 1 and scale = 3. */
    @Test
    void aProfileOverAGivenRange() {
        Curve curve = surface(Examples.fit("lognormal", FANS))
                .profile(1, Optional.of(new Interval(1, 3)))
                .orElseThrow()
                .curve();
        assertThat(curve.y()[0]).isCloseTo(-3.46686219, within(1e-6));
        assertThat(curve.y()[curve.size() - 1]).isCloseTo(-2.31858307, within(1e-6));
        assertThat(curve.heights().getMax()).isCloseTo(0, within(1e-8));
    }

    /** Two failures make Wald's interval far too short on one side. With r the rate over its estimate, the drop is 2 (log r - r + 1). */
    @Test
    void aProfilePassesItsCutOffOnBothSidesWhateverTheFitsInterval() {
        FitRequest request = FitRequest.of(CATALOG.model("exponential"), Sample.ofFailures(1, 3))
                .withInterval("wald");
        Profile profile =
                surface(Examples.fit(request)).profile(0, Optional.empty()).orElseThrow();
        Curve exact = Curve.of(profile.curve().x(), rate -> 2 * (Math.log(2 * rate) - 2 * rate + 1));
        assertThat(profile.curve().y()).containsExactly(exact.y(), within(1e-9));
        assertThat(profile.cutOff()).isCloseTo(CUT_OFF, within(1e-8));
        assertThat(List.of(exact.y()[0], exact.y()[exact.size() - 1]))
                .allMatch(end -> end <= profile.depth() && end > 2 * profile.depth());
    }

    /** One failure leaves the scale's profile above its cut-off for a factor of over a million, far past Wald's interval. */
    @Test
    void aProfileThatFallsSlowlyIsFollowedToItsCutOff() {
        Sample sample = Sample.of(
                List.of(Observation.failure(5), Observation.censored(10).times(9)));
        FittedLaw fitted =
                Examples.fit(FitRequest.of(CATALOG.model("weibull"), sample).withInterval("log-wald"));
        double[] y = surface(fitted)
                .profile(1, Optional.empty())
                .orElseThrow()
                .curve()
                .y();
        assertThat(y[y.length - 1]).isLessThan(CUT_OFF);
    }

    /** A Lomax law tends to the exponential as its shape grows, and these times are less spread than any Lomax law's. */
    @Test
    void atABoundaryItFallsOnOneSideAndLevelsOffOnTheOther() {
        FittedLaw fitted = Examples.fit("lomax", Sample.ofFailures(4, 5, 6, 7, 8, 9));
        double[] y = surface(fitted)
                .profile(0, Optional.empty())
                .orElseThrow()
                .curve()
                .y();
        assertThat(y[0]).isLessThan(CUT_OFF);
        assertThat(y[y.length - 1]).isBetween(-0.01, 0.0);
    }

    @Test
    void contoursOfTwoParameters() {
        assertNormalContours(Examples.fit("normal", Sample.ofFailures(7, 9, 9, 10, 10, 11, 11, 13)), 22.0 / 8);
    }

    /** Under heavy censoring the Weibull's regions are thin and bent. It has one peak, so each has one edge. */
    @Test
    void aThinRegionStaysInOnePiece() {
        Sample field = Sample.of(Stream.concat(
                        DoubleStream.of(12, 23, 31, 44, 52, 58, 61).mapToObj(Observation::failure),
                        DoubleStream.of(20, 35, 50, 65, 80)
                                .mapToObj(age -> Observation.censored(age).times(160)))
                .toList());

        Contours contours = surface(Examples.fit("weibull", field))
                .contours(0, 1, List.of(0.5, 0.9, 0.95, 0.99))
                .orElseThrow();

        assertThat(contours.edges())
                .allSatisfy(edge -> assertThat(DoubleStream.of(edge.y()).filter(Double::isNaN))
                        .hasSize(1));
    }

    /** The same residuals lie about a line in a centred x, so the slope that is profiled out changes nothing. */
    @Test
    void contoursWithAThirdAtItsBest() {
        Conditions groups = Conditions.of(List.of(Spec.parseArguments("x=-1"), Spec.parseArguments("x=1")));
        Model model = Effects.of(List.of("mu ~ x"), CATALOG).atUse("x=0").model(CATALOG.model("normal"), groups);
        double[] times = {5, 7, 9, 11, 11, 12, 12, 13};
        Sample sample = Sample.of(IntStream.range(0, 8)
                .mapToObj(i -> Observation.failure(times[i]).inGroup(1 + i / 4))
                .toList());
        assertNormalContours(Examples.fit(FitRequest.of(model, sample)), 22.0 / 8);
    }

    /** For n = 8 normal times with mean 10 and variance v, the drop is -n (log(sigma^2 / v) + (v + (mu - 10)^2) / sigma^2 - 1) / 2. */
    private static void assertNormalContours(FittedLaw fitted, double variance) {
        List<Double> levels = List.of(0.5, 0.99);
        Contours contours = surface(fitted).contours(0, 1, levels).orElseThrow();
        assertThat(contours.maximum().y()[0]).isCloseTo(Math.sqrt(variance), within(1e-6));
        for (int k = 0; k < levels.size(); k++) {
            double[] mu = contours.edges().get(k).x();
            double[] sigma = contours.edges().get(k).y();
            int last = mu.length - 2;
            assertThat(last).isGreaterThan(30);
            assertThat(new double[] {mu[last], sigma[last]})
                    .as("a closed curve")
                    .containsExactly(mu[0], sigma[0]);
            for (int i = 0; i <= last; i++) {
                double square = sigma[i] * sigma[i];
                double drop = -4 * (Math.log(square / variance) + (variance + Math.pow(mu[i] - 10, 2)) / square - 1);
                assertThat(drop).isCloseTo(Math.log1p(-levels.get(k)), withinPercentage(2));
            }
        }
    }
}
