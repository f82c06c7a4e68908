package io.lifetest.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.support.family.FamilyChecks;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The misprints in the papers, each typed into an otherwise correct family. */
class PublishedSlipsTest {
    private interface Curve {
        double at(double x, double alpha, double other);
    }

    private static final Curve APP_SURVIVAL = (x, a, b) -> -a * Math.expm1(-Math.log(a) * Math.pow(x, -b)) / (a - 1);
    private static final Curve APP_DENSITY =
            (x, a, b) -> Math.log(a) / (a - 1) * b * Math.pow(x, -b - 1) * Math.pow(a, 1 - Math.pow(x, -b));
    private static final Curve APP_QUANTILE =
            (s, a, b) -> Math.pow(-Math.log1p(-s * (a - 1) / a) / Math.log(a), -1 / b);
    private static final Curve APP_HAZARD = (x, a, b) -> APP_DENSITY.at(x, a, b) / APP_SURVIVAL.at(x, a, b);

    @Test
    void theCorrectFamilyPasses() {
        assertThat(faults(new Typed(1, APP_SURVIVAL, APP_DENSITY, APP_HAZARD, APP_QUANTILE)))
                .isEmpty();
    }

    @Test
    void theAppDensityWithoutItsFactorIsCaught() {
        Curve density = (x, a, b) -> APP_DENSITY.at(x, a, b) * (a - 1);
        assertThat(faults(new Typed(1, APP_SURVIVAL, density, APP_HAZARD, APP_QUANTILE)))
                .contains("The density integrates to the cdf");
    }

    @Test
    void theAppQuantileWithTheWrongExponentIsCaught() {
        Curve quantile = (s, a, b) -> 1 / APP_QUANTILE.at(s, a, b);
        assertThat(faults(new Typed(1, APP_SURVIVAL, APP_DENSITY, APP_HAZARD, quantile)))
                .contains("The quantile inverts the cdf");
    }

    @Test
    void theMoeeHazardWithTheWrongSignIsCaught() {
        Curve survival = (x, a, l) -> a / (Math.expm1(l * x) + a);
        Curve density = (x, a, l) -> l * survival.at(x, a, l) / (1 - (1 - a) * Math.exp(-l * x));
        Curve hazard = (x, a, l) -> l / (1 - (1 - a) * Math.exp(l * x));
        Curve quantile = (s, a, l) -> Math.log1p(a * (1 - s) / s) / l;
        assertThat(faults(new Typed(0, survival, density, hazard, quantile)))
                .contains("The hazard is the density over the survival function", "The lower tail keeps its digits")
                .doesNotContain("The density integrates to the cdf", "The quantile inverts the cdf");
    }

    @Test
    void aSurvivalTakenFromTheCdfIsCaught() {
        Curve survival = (x, a, b) -> 1 - (Math.pow(a, 1 - Math.pow(x, -b)) - 1) / (a - 1);
        assertThat(faults(new Typed(1, survival, APP_DENSITY, APP_HAZARD, APP_QUANTILE)))
                .contains("The upper tail keeps its digits");
    }

    private static List<String> faults(Typed family) {
        return FamilyChecks.runAll(Model.of(family)).stream()
                .filter(check -> check.fault().isPresent())
                .map(FamilyChecks.Outcome::claim)
                .toList();
    }

    /** The quantile takes a survival probability. */
    private record Typed(double start, Curve survival, Curve density, Curve hazard, Curve quantile)
            implements LifetimeDistribution {
        @Override
        public String id() {
            return "typed";
        }

        @Override
        public String summary() {
            return id();
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("alpha"), Parameter.positive("other"));
        }

        @Override
        public Support support(double[] p) {
            return Support.from(start);
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(density.at(x, p[0], p[1]));
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return Math.log(survival.at(x, p[0], p[1]));
        }

        @Override
        public double logHazard(double x, double[] p) {
            return Math.log(hazard.at(x, p[0], p[1]));
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            return quantile.at(Math.exp(-h), p[0], p[1]);
        }
    }
}
