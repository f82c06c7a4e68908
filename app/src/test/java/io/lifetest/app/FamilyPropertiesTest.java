package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.Domain;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.UnboundedAxis;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;

/** What must hold for every family in the catalog, at seeded random parameters. */
@PropertyDefaults(tries = 450)
class FamilyPropertiesTest {
    private static final Catalog CATALOG = Catalog.load();

    @Provide
    Arbitrary<Law> laws() {
        return Arbitraries.of(CATALOG.families())
                .flatMap(family -> Arbitraries.doubles()
                        .between(-1, 1.5)
                        .list()
                        .ofSize(family.parameters().size())
                        .map(z -> Law.of(
                                family,
                                IntStream.range(0, z.size())
                                        .mapToDouble(i -> family.parameters()
                                                .get(i)
                                                .domain()
                                                .fromUnconstrained(z.get(i)))
                                        .toArray())));
    }

    /** The support of app starts at 1, and the density of lindley holds 1 + x, so neither has another unit of time. */
    @Provide
    Arbitrary<Law> scalableLaws() {
        return laws().filter(
                        law -> !Set.of("app", "lindley").contains(law.family().id()));
    }

    @Property(seed = "1")
    void quantileInvertsCdf(@ForAll("laws") Law law, @ForAll @DoubleRange(min = -10, max = 10) double logit) {
        double share = 1 / (1 + Math.exp(-logit));
        double x = law.quantile(share);
        assertThat(law.cdf(x)).isCloseTo(share, withinPercentage(1e-7));
        assertThat(law.survival(x)).isCloseTo(1 - share, withinPercentage(1e-7));
    }

    @Property(seed = "2")
    void densityIntegratesToCdf(@ForAll("laws") Law law, @ForAll @DoubleRange(min = 0.01, max = 0.5) double share) {
        double from = law.quantile(share);
        double to = law.quantile(share + 0.45);
        UnboundedAxis axis =
                new UnboundedAxis(law.support().lower() < 0 ? Double.NEGATIVE_INFINITY : 0, Double.POSITIVE_INFINITY);
        double integral = new IterativeLegendreGaussIntegrator(16, 1e-12, 1e-13)
                .integrate(
                        1_000_000,
                        t -> law.density(axis.value(t)) * Math.exp(axis.logSlope(axis.value(t))),
                        axis.position(from),
                        axis.position(to));
        assertThat(integral).isCloseTo(law.cdf(to) - law.cdf(from), within(1e-10));
    }

    @Property(seed = "3")
    void kernelMatchesTheScalarFunctionsAndTheirDifferences(@ForAll("laws") Law law, @ForAll long seed) {
        Sample.Builder builder = Sample.builder();
        RandomGenerator random = new SplittableRandom(seed);
        for (int i = 0; i < 8; i++) {
            double time = law.quantile(random.nextDouble(0.3, 0.95));
            builder.add((i % 3 == 0 ? Observation.censored(time) : Observation.failure(time))
                    .times(1 + i % 2)
                    .enteredAt(i < 2 ? Math.max(0, law.quantile(0.2)) : 0));
        }
        Sample sample = builder.build();
        int size = law.values().length;
        double[] gradient = new double[size];
        double[][] hessian = new double[size][size];
        double value = LogLikelihood.of(law.family(), sample)
                .derivatives(law.values(), gradient, hessian)
                .orElseThrow();
        assertThat(value).isCloseTo(scalar(law, sample), within(1e-10));
        double h = 1e-4;
        for (int i = 0; i < size; i++) {
            double slope = (scalar(moved(law, i, h / 10), sample) - scalar(moved(law, i, -h / 10), sample)) / (h / 5);
            assertThat(gradient[i]).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
            for (int j = 0; j < size; j++) {
                Law up = moved(law, i, h);
                Law down = moved(law, i, -h);
                double bend = (scalar(moved(up, j, h), sample)
                                - scalar(moved(up, j, -h), sample)
                                - scalar(moved(down, j, h), sample)
                                + scalar(moved(down, j, -h), sample))
                        / (4 * h * h);
                assertThat(hessian[i][j]).isCloseTo(bend, within(1e-4 * (1 + Math.abs(bend))));
            }
        }
    }

    @Property(seed = "4", tries = 140)
    void aFitFollowsAChangeOfTimeUnit(
            @ForAll("scalableLaws") Law law, @ForAll long seed, @ForAll @IntRange(min = -12, max = 12) int power) {
        TestPlan plan = CATALOG.plan("progressive-2(R=[5, 0^28, 5])");
        Sample sample = plan.simulate(law, new SplittableRandom(seed));
        double unit = Math.pow(10, power);
        Sample scaled = plan.sample(sample.observations().stream()
                .filter(Observation::isFailure)
                .mapToDouble(row -> row.lower() * unit)
                .toArray());
        Fit before = CATALOG.method("ml")
                .fit(FitRequest.of(Model.of(law.family()), sample).withInterval("wald"));
        Fit after = CATALOG.method("ml").fit(before.request().withSample(scaled));
        assertThat(after.status()).isEqualTo(before.status()).isNotEqualTo(Fit.Status.FAILED);
        // Its ridge toward the lognormal ends where the scale underflows, and that does depend on the unit.
        if (before.status() == Fit.Status.BOUNDARY && law.family().id().equals("generalised-gamma")) {
            assertThat(after.edges()).containsExactlyElementsOf(before.edges());
            return;
        }
        assertThat(after.logLikelihood().orElseThrow() + 30 * Math.log(unit))
                .isCloseTo(before.logLikelihood().orElseThrow(), within(1e-5));
        assertThat(after.law().orElseThrow().quantile(0.5) / unit)
                .isCloseTo(before.law().orElseThrow().quantile(0.5), withinPercentage(0.01));
    }

    @Property(seed = "5", tries = 100)
    void specialCasesOfPlansAgree(
            @ForAll("laws") Law law, @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int m) {
        Function<String, List<Observation>> run = plan -> CATALOG.plan(plan.replace("#", "" + m))
                .simulate(law, new SplittableRandom(seed))
                .observations();
        String end = Text.number(Math.abs(law.quantile(0.6)));
        assertThat(run.apply("complete(n=#)"))
                .isEqualTo(run.apply("progressive-2(R=[0^#])"))
                .isEqualTo(run.apply("type-2(n=#, m=#)"));
        assertThat(run.apply("type-2(n=" + (m + 4) + ", m=" + (m + 1) + ")"))
                .isEqualTo(run.apply("progressive-2(R=[0^#, 3])"));
        assertThat(run.apply("first-failure(k=1, R=[2, 0^#])")).isEqualTo(run.apply("progressive-2(R=[2, 0^#])"));
        assertThat(run.apply("first-failure(k=3, R=[1, 0^#])")).isEqualTo(run.apply("progressive-2(R=[5, 2^#])"));
        assertThat(run.apply("type-1(n=#, T=" + end + ")"))
                .isEqualTo(run.apply("progressive-1(n=#, T=[" + end + "], R=[])"));
    }

    private static Law moved(Law law, int index, double step) {
        double[] values = law.values();
        Domain domain = law.family().parameters().get(index).domain();
        values[index] = domain.fromUnconstrained(domain.toUnconstrained(values[index]) + step);
        return Law.of(law.family(), values);
    }

    private static double scalar(Law law, Sample sample) {
        return sample.observations().stream()
                .mapToDouble(row -> row.weight()
                        * ((row.isFailure() ? law.logDensity(row.lower()) : law.logSurvival(row.lower()))
                                - law.logSurvival(row.observedFrom())))
                .sum();
    }
}
