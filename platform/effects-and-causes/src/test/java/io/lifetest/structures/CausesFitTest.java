package io.lifetest.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.spec.Spec;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values are from R's survreg, a cause at a time, unless a test says otherwise. */
class CausesFitTest {
    private static final Causes TWO = Causes.of(List.of("a", "b"));
    private static final Causes THREE = Causes.of(List.of("a", "b", "c"));
    private static final Model WEIBULL = Tested.CATALOG.model("weibull");

    private static final Tested KNOWN = Tested.of(
            "v", "12/1 3", "19/2 3", "25/1 2", "31/1 3", "38/2 2", "44/1 1", "52+ 1", "60/2 2", "67/1 1", "75/2 1",
            "80+ 2", "80+ 1");
    private static final Sample POOLED = KNOWN.sample().map(row -> row.inGroup(0));

    /** Made up: inspected, masked in part and wholly, and with late entries. */
    private static final Sample UNCERTAIN = Tested.pooled(
            "0-10*5/1",
            "0-10/3",
            "10-20*3/1",
            "10-20*2/2",
            "10-20*2@5/12",
            "20-35*2/1",
            "20-35*6/2",
            "20-35*2@10/23",
            "35-50/3",
            "35-50*5/2",
            "35-50*2",
            "27@15/3",
            "50+*9",
            "12+*3@4");

    private static Fit fit(String method, Model model, Sample sample, String... quantities) {
        return Tested.CATALOG
                .method(method)
                .fit(FitRequest.of(model, sample)
                        .withQuantities(Arrays.stream(quantities)
                                .map(Tested.CATALOG::quantity)
                                .toList()));
    }

    private static Sample with(Sample sample, Observation more) {
        return Sample.of(
                Stream.concat(sample.observations().stream(), Stream.of(more)).toList());
    }

    private static double value(Fit fit, String parameter) {
        return fit.parameter(parameter).value().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void knownCausesAreFittedAsIfApart(String method) {
        Fit fit = fit(method, TWO.model(WEIBULL), POOLED);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-28.3280577193 - 22.4460931955, within(1e-7));
        assertThat(value(fit, "a.scale")).isCloseTo(91.97106648, within(1e-2));
        assertThat(fit.parameter("b.shape").standardError().orElseThrow()).isCloseTo(0.96058488, within(1e-3));
        assertThat(fit.covariance().orElseThrow().get("a.shape", "b.shape")).hasValue(0);
    }

    /** The reference stacks the rows once for each cause. */
    @Test
    void aCommonShape() {
        Fit fit = fit("ml", TWO.withCommon("shape").model(WEIBULL), POOLED);
        assertThat(value(fit, "shape")).isCloseTo(1.790022922, within(1e-6));
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-51.056543978, within(1e-7));
    }

    @Test
    void anEffectActsOnEveryCauseOrOnTheOneThatItNames() {
        Fit both = fit(
                "ml",
                TWO.model(WEIBULL, Tested.effects("life ~ v", "v=1"), KNOWN.conditions(), List.of()),
                KNOWN.sample());
        assertThat(value(both, "a.life.v")).isCloseTo(-0.6708723968, within(1e-6));
        assertThat(value(both, "b.life.v")).isCloseTo(-0.6023817165, within(1e-6));
        Fit one = fit(
                "ml",
                TWO.model(WEIBULL, Tested.effects("b.life ~ v", "v=1"), KNOWN.conditions(), List.of()),
                KNOWN.sample(),
                "quantile(0.5, at(v=3), cause=a)");
        assertThat(one.logLikelihood().orElseThrow()).isCloseTo(-28.3280577193 - 20.2932099101, within(1e-7));
        assertThat(one.quantities().get(0).value().orElseThrow())
                .isCloseTo(91.97106648 * Math.pow(Math.log(2), 1 / 1.5035577871), within(1e-4));
    }

    /** From R's optim, optimHess and integrate. */
    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void inspectionsMaskingAndLateEntries(String method) {
        Fit fit = fit(method, THREE.withModel("c=exponential", Tested.CATALOG).model(WEIBULL), UNCERTAIN);
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-87.34671062, within(1e-7));
        assertThat(value(fit, "a.shape")).isCloseTo(0.57964868, within(1e-4));
        assertThat(value(fit, "c.rate")).isCloseTo(0.00280598762, within(1e-6));
        assertThat(fit.parameter("b.scale").standardError().orElseThrow()).isCloseTo(4.90283, within(1e-3));
    }

    /** The reference is differences of the sum over rows, which shares no code with the kernel's derivatives. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            weibull   ; shape ; ''
            lognormal ; mu    ; ''
            gamma     ; rate  ; ''
            weibull   ; life.v; life ~ v
            """)
    void theKernelsDerivatives(String family, String common, String effect) {
        Conditions levels = effect.isEmpty() ? Conditions.NONE : Conditions.parse(List.of("v=[1, 2]"));
        Sample sample = with(UNCERTAIN, Observation.failure(30))
                .map(row -> row.inGroup(effect.isEmpty() ? 0 : 1 + (int) row.weight() % 2));
        Model model = THREE.withCommon(common)
                .model(
                        Tested.CATALOG.model(family),
                        effect.isEmpty() ? Effects.NONE : Tested.effects(effect, "v=1"),
                        levels,
                        List.of());
        double[] p = model.family().startingValues(sample).get(0);
        double[] gradient = new double[p.length];
        double[][] hessian = Vectors.square(p.length);
        double value = LogLikelihood.of(model, sample)
                .derivatives(p, gradient, hessian)
                .orElseThrow();
        Objective byRows = shift -> {
            Law law = Law.of(model.family(), p);
            for (int i = 0; i < p.length; i++) {
                law = Probe.moved(law, i, shift[i]);
            }
            return sumOverRows(law, sample);
        };
        Expansion expected = byRows.expand(new double[p.length]);
        assertThat(value).isCloseTo(expected.value(), within(1e-8));
        assertThat(gradient).containsExactly(expected.gradient(), within(1e-5));
        IntStream.range(0, p.length)
                .forEach(i -> assertThat(hessian[i]).containsExactly(expected.hessian()[i], within(1e-3)));
    }

    private static double sumOverRows(Law whole, Sample sample) {
        return sample.observations().stream()
                .mapToDouble(row -> {
                    Law law = whole.inGroup(row.group());
                    double time = row.kind() == Observation.Kind.EXACT
                            ? law.logDensity(row.lower())
                            : law.logProbability(row.lower(), row.upper());
                    return row.weight() * (time + law.logChanceOfCause(row) - law.logSurvival(row.entry()));
                })
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"profile", "wald", "bootstrap(replicates=99)"})
    void aCauseWithNoFailureLeavesTheOthersAsTheyWere(String interval) {
        List<Quantity> wanted = List.of(Tested.CATALOG.quantity("quantile(0.1)"));
        Function<Causes, Fit> fit = causes -> Tested.CATALOG
                .method("ml")
                .fit(FitRequest.of(causes.model(WEIBULL), POOLED)
                        .withInterval(interval)
                        .withQuantities(wanted));
        Fit two = fit.apply(TWO);
        Fit three = fit.apply(THREE);
        assertThat(three.status()).isEqualTo(Fit.Status.BOUNDARY);
        assertThat(three.warnings()).extracting(Warning::code).contains("cause-without-failure");
        assertThat(three.parameter("c.shape").value()).isEmpty();
        assertThat(three.parameter("b.shape").standardError())
                .isEqualTo(two.parameter("b.shape").standardError());
        assertThat(three.quantities().get(0).interval().orElseThrow().low())
                .isCloseTo(two.quantities().get(0).interval().orElseThrow().low(), within(1e-6));
    }

    /** A lone failure after every other time makes a Weibull likelihood unbounded. */
    @Test
    void aCauseWithNoEstimateTakesOnlyItsOwnResultsWithIt() {
        Fit fit = fit(
                "ml",
                THREE.model(WEIBULL),
                with(POOLED, Observation.failure(90).causedBy(3)),
                "quantile(0.1)",
                "quantile(0.1, without=c)");
        Fit censored = fit("ml", TWO.model(WEIBULL), with(POOLED, Observation.censored(90)), "quantile(0.1)");
        assertThat(fit.warnings()).extracting(Warning::code).contains("cause-without-estimate");
        assertThat(fit.logLikelihood()).isEmpty();
        assertThat(fit.parameter("a.shape").interval())
                .isEqualTo(censored.parameter("a.shape").interval());
        assertThat(fit.quantities().get(0).value()).isEmpty();
        assertThat(fit.quantities().get(1).value().orElseThrow())
                .isCloseTo(censored.quantities().get(0).value().orElseThrow(), within(1e-9));
    }

    @Test
    void maskingAmongTwoCausesLeavesAThirdApart() {
        Sample sample = with(
                with(POOLED, Observation.failure(40).causedBy(3)),
                Observation.failure(50).causedByOneOf(CauseSet.of(1, 2)));
        Model model = THREE.withModel("c=exponential", Tested.CATALOG).model(WEIBULL);
        assertThat(((CauseModel) model.family()).factors(model, sample))
                .extracting(CompetingCauses.Factor::causes)
                .containsExactly(CauseSet.of(1, 2), CauseSet.of(3));
        // One failure over the time on test.
        assertThat(value(fit("ml", model, sample), "c.rate")).isCloseTo(1 / 673.0, within(1e-10));
    }

    @Test
    void aThresholdIsBoundedByItsOwnCausesFirstFailure() {
        Fit fit = fit("ml", TWO.withModel("b=pareto", Tested.CATALOG).model(WEIBULL), POOLED);
        assertThat(value(fit, "b.threshold")).isEqualTo(19);
    }

    /** Failures crowd just before the cause's first known one, and the other cause is too rare to explain them. */
    @Test
    void aThresholdMayRestOnAMaskedFailure() {
        Sample sample =
                Tested.pooled("2/1", "10", "10.2", "10.5", "11/2", "12/2", "13/2", "15/2", "18/2", "25/2", "30+");
        Fit fit =
                fit("ml", TWO.withModel("b=pareto", Tested.CATALOG).model(Tested.CATALOG.model("exponential")), sample);
        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(value(fit, "b.threshold")).isEqualTo(10);
        assertThat(fit.parameter("b.threshold").interval().orElseThrow().high()).isEqualTo(11);
    }

    @Test
    void constantHazardsThatAreAlwaysMaskedCannotBeToldApart() {
        Sample masked = POOLED.plain();
        Fit fit = fit("ml", TWO.seenIn(masked, TWO.names()).model(Tested.CATALOG.model("exponential")), masked);
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("not-identifiable");
    }

    @Test
    void aNameWithoutItsCauseIsFixedForAll() {
        Model model = TWO.model(WEIBULL, Effects.NONE, Conditions.NONE, Spec.parseArguments("shape=2, b.scale=5"));
        assertThat(model.fixedValues()).containsExactly(2, Double.NaN, 2, 5);
    }

    @Test
    void slipsAreNamed() {
        assertThatThrownBy(() -> TWO.withCommon("shap").model(WEIBULL)).hasMessageContaining("did you mean 'shape'");
        assertThatThrownBy(() -> TWO.withModel("b=lognormal", Tested.CATALOG)
                        .withCommon("shape")
                        .model(WEIBULL))
                .hasMessageContaining("Only one cause has shape");
        assertThatThrownBy(() ->
                        Causes.NONE.withModel("baering=gamma", Tested.CATALOG).named(List.of("bearing", "seal")))
                .hasMessageContaining("did you mean 'bearing'");
        assertThatThrownBy(() -> fit("ml", TWO.model(WEIBULL), POOLED, "mean(without=a, without=b)"))
                .hasMessageContaining("No cause of failure is left");
        assertThatThrownBy(() -> fit("ml", TWO.model(WEIBULL), POOLED, "share(cause=z)"))
                .hasMessageContaining("Unknown cause 'z'");
    }
}
