package io.lifetest.requests;

import static io.lifetest.requests.FitOptions.EFFECT;
import static io.lifetest.requests.FitOptions.QUANTITY;
import static io.lifetest.requests.FitOptions.USE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.OptionUse;
import io.lifetest.api.fit.Fit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RequestsTest {
    private static final Path FANS = Path.of("../../examples/fans.csv");
    private static final Request<FitResult> MOTORS = Requests.fit(Path.of("../../examples/motors.csv"), "lognormal")
            .with(EFFECT, "life ~ arrhenius(celsius)")
            .with(USE, "celsius=130");

    /** From predict(survreg(Surv(time, status) ~ I(1/(celsius + 273.15)), dist = "lognormal"), type = "quantile") in R. */
    @Test
    void anAcceleratedFitGivesB10AtUseAndPredicts() {
        FitResult motors = MOTORS.with(QUANTITY, "b10").run();

        assertThat(motors.estimate("b10").value().orElseThrow()).isCloseTo(21937.66, withinPercentage(1e-4));
        assertThat(motors.predict("order(n=1)").predictions().get(0).interval().contains(47135.13))
                .isTrue();
        assertThat(MOTORS.as(Requests.PREDICT)
                        .with(FitOptions.TARGET, "order(n=1)")
                        .with(FitOptions.PREDICTOR, "plug-in")
                        .run()
                        .predictions()
                        .get(0)
                        .median())
                .isCloseTo(47135.13, withinPercentage(1e-4));
        assertThatThrownBy(() -> motors.estimate("b1")).hasMessageContaining("did you mean 'b10'");
    }

    @Test
    void aRequestKeepsItsOptionsForAnotherAnalysis() {
        CompareAnalysis.Result ranked = Requests.fit(FANS, "weibull")
                .with(QUANTITY, "b10")
                .as(Requests.COMPARE)
                .with(FitOptions.MODEL, "lognormal")
                .with(CompareAnalysis.REPLICATES, 0)
                .run();

        // survreg's log-likelihoods are -135.15 and -134.55.
        assertThat(ranked.comparison().ranking())
                .extracting(each -> each.fit().request().model().toString())
                .containsExactly("lognormal", "weibull");
    }

    /** An exponential rate is the failures over the total time. */
    @Test
    void aGroupWithBadDataCostsNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rigs.csv"), "rig,time\na,1\na,3\nb,2\nb,soon\n");
        List<String> heard = new ArrayList<>();

        Groups<FitResult> rigs = Requests.fit(file, "exponential")
                .watchedBy((steps, done, total) -> heard.add(done + " of " + total + " " + steps))
                .runBy("rig");

        assertThat(rigs.groups()
                        .get(0)
                        .result()
                        .orElseThrow()
                        .estimate("rate")
                        .value()
                        .orElseThrow())
                .isCloseTo(0.5, withinPercentage(1e-6));
        assertThat(rigs.groups().get(1).refusal().orElseThrow().place().line()).isEqualTo(5);
        assertThat(heard).containsExactly("0 of 2 groups", "1 of 2 groups", "2 of 2 groups");
    }

    @Test
    void aSlipInTheOptionsShowsBeforeTheFileIsRead() {
        Request<FitResult> absent = Requests.fit(Path.of("absent.csv"), "weibull");

        assertThatThrownBy(() -> absent.with(FitOptions.FIX, "shap=2").run())
                .hasMessageContaining("did you mean 'shape'");
        assertThatThrownBy(() -> absent.with(FitOptions.TARGET, "censored"))
                .hasMessageContaining("Unknown option 'target'");
        assertThatThrownBy(() -> absent.as(Requests.COMPARE)
                        .with(FitOptions.MODEL, "gamma")
                        .as(Requests.FIT))
                .hasMessageContaining("2 values");
        assertThatThrownBy(() -> absent.with(FitOptions.LEVEL, Double.NaN)).hasMessageContaining("is not a number");
        assertThat(catchThrowableOfType(InputException.class, Requests.CHECK.request()::run)
                        .text()
                        .remedies()
                        .get(0))
                .extracting(OptionUse::name)
                .containsExactly("model");
    }

    /** The share of this Weibull that lies past 2 is exp(-2^50). */
    @Test
    void aLawThatCannotBeWorkedOutIsNotDescribed() {
        assertThatThrownBy(
                        Requests.DIST.request().with(FitOptions.MODEL, "truncated(weibull(shape=50, scale=1), lower=2)")
                                ::run)
                .hasMessageContaining("not even its median");
    }

    @Test
    @Timeout(120)
    void aJobIsCancelledWithAllItsThreads() throws Exception {
        CountDownLatch started = new CountDownLatch(20);
        AtomicLong refits = new AtomicLong();
        JobRunner runner = new JobRunner();
        Future<FitResult> endless = runner.start(Requests.fit(FANS, "gamma")
                .with(FitOptions.INTERVAL, "bootstrap(replicates=9999999)")
                .watchedBy((steps, done, total) -> {
                    refits.set(done);
                    started.countDown();
                })::run);
        started.await();

        runner.cancel();

        long stoppedAt = refits.get();
        assertThat(endless.isCancelled()).isTrue();
        assertThat(runner.start(MOTORS::run).get().fit().status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(refits.get()).isEqualTo(stoppedAt);
    }
}
