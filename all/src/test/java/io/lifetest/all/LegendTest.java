package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.predict.Target;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.assessment.Comparison;
import io.lifetest.assessment.Residuals;
import io.lifetest.data.DataFile;
import io.lifetest.data.ReadingOptions;
import io.lifetest.data.Recording;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.plans.Bootstrap;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model never takes another sample's numbers for its own. An exponential mean is the time on test over the failures. */
class LegendTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final FitMethod ML = CATALOG.method("ml");
    private static final Model EXPONENTIAL = CATALOG.model("exponential");
    private static final Effects BY_LOAD =
            Effects.of(List.of("life ~ log(load)"), CATALOG).atUse("load=1");

    /** The mean lives are 80, 40 and 20. */
    private static final String LIGHT = "30,1,1\n60,1,1\n70,0,1\n";

    private static final String MIDDLE = "10,1,2\n30,1,2\n40,0,2\n";
    private static final String HEAVY = "5,1,4\n15,1,4\n20,0,4\n";

    private static final Recording ALL = loads(LIGHT + MIDDLE + HEAVY);
    private static final Recording HEAVIER = loads(MIDDLE + HEAVY);
    private static final Model OF_ALL = BY_LOAD.model(EXPONENTIAL, ALL.conditions());

    private static Recording read(String text, ReadingOptions options) {
        return DataFile.from(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test.csv")
                .read(options);
    }

    private static Recording loads(String rows) {
        return read("time,status,load\n" + rows, ReadingOptions.defaults().withConditions(List.of("load"), List.of()));
    }

    private static Recording causes(String rows) {
        return read("time,cause\n" + rows, ReadingOptions.defaults().withCauses("cause"));
    }

    private static void assertRate(Model model, Sample sample, String name, double rate) {
        assertThat(ML.fit(FitRequest.of(model, sample)).parameter(name).value().orElseThrow())
                .isCloseTo(rate, within(1e-8));
    }

    private static void assertRefused(ThrowingCallable route) {
        assertThatThrownBy(route)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Group 1 is 'load=2' in the data, but 'load=1' in the model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "mps", "em", "bayes"})
    void everyMethodRefusesOtherLevels(String method) {
        assertRefused(() -> CATALOG.method(method).fit(FitRequest.of(OF_ALL, HEAVIER.sample())));
    }

    @Test
    void theAdviceLeadsToTheRightFit() {
        assertRate(BY_LOAD.model(EXPONENTIAL, HEAVIER.conditions()), HEAVIER.sample(), "rate", 1 / 80.0);
    }

    @Test
    void everyOtherRouteRefusesThemToo() {
        Sample other = HEAVIER.sample();
        Law law = ML.fit(FitRequest.of(OF_ALL, ALL.sample())).law().orElseThrow();

        assertRefused(() -> LogLikelihood.of(OF_ALL, other));
        assertRefused(() -> Residuals.coxSnell(law, other));
        assertRefused(() ->
                Bootstrap.parametric(other, Optional.empty()).orElseThrow().simulate(law, new SplittableRandom(1)));
        assertRefused(() -> Comparison.of(List.of(FitRequest.of(OF_ALL, other)), ML, 0));
        assertRefused(() -> Comparison.across(
                List.of(EXPONENTIAL),
                List.of(BY_LOAD),
                ALL.conditions(),
                FitRequest.of(EXPONENTIAL, other),
                ML,
                OptionalInt.of(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"censored", "failures(within=10)", "returns"})
    void anotherSamplesSurvivorsAreNotPredictedAtTheFitsLevels(String question) {
        Fit fit = ML.fit(FitRequest.of(OF_ALL, ALL.sample()));
        List<Target> targets = CATALOG.question(question)
                .pose(HEAVIER.sample(), Optional.empty())
                .targets();

        assertRefused(() -> CATALOG.predictor("plug-in").predict(fit, ML, targets));
    }

    @Test
    void samplesMadeFromOthersKeepTheirMeaning() {
        Sample other = HEAVIER.sample();
        Model own = BY_LOAD.model(EXPONENTIAL, HEAVIER.conditions());
        Law law = Law.of(own.family(), 0.01, -1);
        SplittableRandom random = new SplittableRandom(1);

        for (Sample made : List.of(
                Sample.of(other.observations().stream()
                        .filter(Observation::isFailure)
                        .toList()),
                other.map(row -> row.withTimes(2 * row.lower(), 2 * row.upper())),
                other.byGroup().get(1),
                HEAVIER.under(Optional.of(CATALOG.plan("by-level(type-1(n=3, T=40), type-1(n=3, T=20))")), CATALOG)
                        .sample(),
                loads("10,1,2\n30,1,2\n5,1,4\n15,1,4\n")
                        .censored(CATALOG.plan("type-2(n=2, m=1)"), 1)
                        .sample(),
                Bootstrap.resamplingUnits(other).simulate(law, random),
                Bootstrap.parametric(other, Optional.empty()).orElseThrow().simulate(law, random),
                Rerun.under(CATALOG.plan("complete(n=5)")).simulate(law, random))) {
            assertRefused(() -> ML.fit(FitRequest.of(OF_ALL, made)));
        }
    }

    @Test
    void numbersThatMeanTheSameAreTaken() {
        assertRate(OF_ALL, loads(LIGHT + MIDDLE).sample(), "rate", 1 / 80.0);
        assertRate(OF_ALL, Sample.of(ALL.sample().observations().subList(3, 9)), "rate", 1 / 80.0);
        assertRate(OF_ALL, HEAVIER.sample().map(row -> row.inGroup(row.group() + 1)), "rate", 1 / 80.0);
        assertRate(
                BY_LOAD.model(EXPONENTIAL, Conditions.parse(List.of("load=[2, 4]"))),
                HEAVIER.sample(),
                "rate",
                1 / 80.0);
    }

    @Test
    void rowsThatAreNumberedDifferentlyCannotBeMixed() {
        List<Observation> both = Stream.of(ALL, HEAVIER)
                .flatMap(each -> each.sample().observations().stream())
                .toList();

        assertThatThrownBy(() -> Sample.of(both)).hasMessageContaining("number their groups or causes differently");
    }

    @Test
    void aSchemeIsNotRunAgainAtALevelThatWasNotTested() {
        FitRequest request = FitRequest.of(
                        OF_ALL, loads("30,1,1\n60,1,1\n10,1,2\n30,1,2\n").sample())
                .withPlan(CATALOG.plan("complete(n=2)"));

        assertThatThrownBy(() -> ML.fit(request)).hasMessageContaining("no unit at load=4");
    }

    @Test
    void dataReadWithoutTheirConditionsAreNotTakenToBeAtUse() {
        Sample pooled = read("time,status,load\n" + MIDDLE + HEAVY, ReadingOptions.defaults())
                .sample();

        assertThatThrownBy(() -> ML.fit(FitRequest.of(OF_ALL.fix("life.load", -1), pooled)))
                .hasMessageContaining("read them with their conditions");
    }

    @Test
    void causesGoByTheirNames() {
        Causes three = Causes.of(causes("1,bearing\n2,gear\n3,seal\n").causes());
        Recording two = causes("10,gear\n20,seal\n70,seal\n");
        FitRequest request = FitRequest.of(three.model(EXPONENTIAL), two.sample());

        assertThatThrownBy(() -> ML.fit(request))
                .hasMessageContaining("[gear, seal], but the model numbers [bearing, gear, seal]");
        assertThatThrownBy(() -> new CauseComparison(
                        List.of(EXPONENTIAL),
                        three,
                        List.of(Effects.NONE),
                        Conditions.NONE,
                        request,
                        ML,
                        OptionalInt.of(0)))
                .hasMessageContaining("own causes");
        assertRate(three.seenIn(two.sample(), two.causes()).model(EXPONENTIAL), two.sample(), "seal.rate", 2 / 100.0);
    }
}
