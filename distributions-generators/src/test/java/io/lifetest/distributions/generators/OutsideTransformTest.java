package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.family.FamilyChecks;
import io.lifetest.support.generator.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A generator as the scaffold writes it, against F^a of the baseline's S², which the built-in generators can also state. */
class OutsideTransformTest {
    private static final Catalog CATALOG = Catalog.load();

    private static final Transform TOPP_LEONE = new Transform("topp-leone", "Topp-Leone", Parameter.positive("a")) {
        @Override
        protected LawExpression transform(LawExpression baseline, List<Expression> p) {
            return baseline.withCdf(cdf -> cdf.oneMinus().pow(2).oneMinus().pow(p.get(0)));
        }
    };

    static Stream<String> families() {
        return CATALOG.families().stream().map(Described::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    @ValueSource(
            strings = {
                "alpha-power(lomax)",
                "beta(weibull)",
                "mixture(gamma, weibull)",
                "cdf: (1 - exp(-l*x))^k",
                "hazard: c + d*x"
            })
    void itHasTheBuiltInsValueAndExactDerivativesOnAnyBaseline(String baseline) {
        LifetimeDistribution mine = TOPP_LEONE.apply(
                List.of(CATALOG.model(baseline).family()), Options.bind(Spec.parse("topp-leone"), List.of()));
        LifetimeDistribution twin = CATALOG.model(
                        "exponentiated(kumaraswamy(" + baseline + ", " + ownOfKumaraswamy(baseline) + "))")
                .family();
        Law law = Probe.law(Model.of(mine), 0);
        Sample sample = Sample.of(List.of(
                Observation.failure(law.quantile(0.6)),
                Observation.censored(law.quantile(0.7)).times(2),
                Observation.between(law.quantile(0.8), law.quantile(0.95))));
        double[] expected = expansion(twin, sample, law.values());

        assertThat(expansion(mine, sample, law.values()))
                .containsExactly(expected, within(1e-10 * Vectors.largest(expected)));
        assertThat(FamilyChecks.runAll(Model.of(mine)))
                .allSatisfy(check -> assertThat(check.fault()).isEmpty());
    }

    private static String ownOfKumaraswamy(String baseline) {
        List<Parameter> names = CATALOG.model("kumaraswamy(" + baseline + ")").parameters();
        return names.get(0) + "=1, " + names.get(1) + "=2";
    }

    private static double[] expansion(LifetimeDistribution family, Sample sample, double[] p) {
        double[] gradient = new double[p.length];
        double[][] hessian = Vectors.square(p.length);
        double value = LogLikelihood.of(family, sample)
                .derivatives(p, gradient, hessian)
                .orElseThrow();
        return Stream.concat(Stream.of(new double[] {value}, gradient), Arrays.stream(hessian))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
