package io.lifetest.assessment.curves;

import static io.lifetest.assessment.curves.Examples.CATALOG;
import static io.lifetest.assessment.curves.Examples.FANS;
import static io.lifetest.assessment.curves.Examples.ends;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Model;
import io.lifetest.structures.EffectModel;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;

class BandTest {
    private static double[] of(double... values) {
        return values;
    }

    /** From R's survreg and plnorm, by the delta method on the logit of survival. The last time lies past the data. */
    @Test
    void theFansCurvesAndBand() {
        FittedLaw fitted = Examples.fit("lognormal", FANS);
        double[] times = {2000, 8000, 20000};
        Band band = fitted.survivalBand(times);
        assertThat(fitted.survival(times).y()).containsExactly(of(0.934944291, 0.754364063, 0.556753764), within(1e-6));
        assertThat(band.lower().y()).containsExactly(of(0.864951691, 0.612592037, 0.340503348), within(1e-6));
        assertThat(band.upper().y()).containsExactly(of(0.969922677, 0.856415049, 0.753440586), within(1e-6));
        assertThat(fitted.density(times).y()[1]).isCloseTo(2.34285233e-05, withinPercentage(1e-4));
        assertThat(fitted.hazard(times).y()[1]).isCloseTo(3.10573163e-05, withinPercentage(1e-4));
    }

    /** The same, with qnorm(0.9). */
    @Test
    void underABoundEachEdgeIsOne() {
        FitRequest request =
                FitRequest.of(CATALOG.model("lognormal"), FANS).withLevel(0.9).withBound(Bound.LOWER);
        assertThat(ends(Examples.fit(request).survivalBand(of(8000)), 0))
                .containsExactly(of(0.665518903, 0.825787620), within(1e-6));
    }

    /** The end at 100,000 hours is from R's optimize and uniroot, on the Weibull likelihood with that survival held. */
    @Test
    void anEdgeThatWouldRiseWithTimeGivesWayToTheProfile() {
        Band band = Examples.fit("weibull", FANS).survivalBand(of(20_000, 60_000, 100_000));
        assertThat(band.upper().y()[2]).isCloseTo(0.382012854, within(1e-5));
    }

    /** Four failures in 1,000 hours of a complete test: exp(-100 * qchisq(c(0.975, 0.025), 8) / 2000) in R. */
    @Test
    void anExactIntervalIsKept() {
        FitRequest request = FitRequest.of(CATALOG.model("exponential"), Sample.ofFailures(100, 200, 300, 400));
        Band band = Examples.fit(request.withInterval("chi-square")).survivalBand(of(100));
        assertThat(ends(band, 0)).containsExactly(of(0.416142593, 0.896742490), within(1e-8));
    }

    /** From survreg on 1 / kelvin: predict(type = "uquantile", se.fit = TRUE) for B10, and the delta method for survival. */
    @Test
    void theMotorsAtUse() {
        FittedLaw fitted = Examples.motors();
        EffectModel model = (EffectModel) fitted.law().family();
        LifeStress life =
                new LifeStress(model, fitted, model.overview().stresses().get(0));
        assertThat(life.span()).isEqualTo(new Interval(130, 220));
        double[] celsius = {-300, 130, 190};
        assertThat(life.life(0.1, celsius).y()).containsExactly(of(21937.658654, 903.900878), within(0.05));
        assertThat(life.band(0.1, celsius).lower().y()).containsExactly(of(11780.635893, 689.394081), within(0.05));
        assertThat(life.band(0.1, celsius).upper().y()).containsExactly(of(40851.85822, 1185.15203), within(0.05));
        assertThat(ends(fitted.at(List.of()).survivalBand(of(30_000)), 0))
                .containsExactly(of(0.361123976, 0.954772759), within(1e-5));
    }

    /** The rates are even quantiles of a gamma law, so the band is exp(-2 * qgamma(c(0.975, 0.025), 5, 10)) in R, to one draw in 2,000. */
    @Test
    void aPosteriorsBandHasEqualTails() {
        GammaDistribution posterior = GammaDistribution.of(5, 0.1);
        double[] rates = IntStream.range(0, 2000)
                .mapToDouble(i -> posterior.inverseCumulativeProbability((i + 0.5) / 2000))
                .toArray();
        Model model = CATALOG.model("exponential");
        Fit fit = Fit.builder(FitRequest.of(model, FANS), Fit.Status.CONVERGED)
                .draws(Draws.ofChains(model.family(), rates, 1))
                .build();
        assertThat(ends(FittedLaw.of(fit, Examples.ML).survivalBand(of(2)), 0))
                .containsExactly(of(0.128951652, 0.722746112), within(1e-3));
    }

    @Test
    void anIntervalThatIsNotKnownLeavesNoBand() {
        Fit fit = Examples.fit("weibull", FANS).fit();
        FitMethod patchy = request -> Fit.builder(request, Fit.Status.CONVERGED)
                .quantity(1, Estimate.of("survival", 0.5).withInterval(new Interval(0.4, Double.NaN)))
                .build();
        Band band = FittedLaw.of(fit, patchy).survivalBand(of(1000, 2000));
        assertThat(band.isKnown()).isFalse();
        assertThat(band.lower().y()).containsExactly(Double.NaN, 0.4);
        assertThat(band.asCumulativeHazard().lower().y()).containsExactly(Double.NaN, Double.NaN);
    }
}
