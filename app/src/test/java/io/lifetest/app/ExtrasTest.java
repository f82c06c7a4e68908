package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.fit.LossFunction;
import io.lifetest.api.fit.PriorFamily;
import io.lifetest.api.fit.QuantityKind;
import io.lifetest.api.predict.TargetKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a plugin adds to the quantities, priors, losses and targets works by name. */
class ExtrasTest {
    @RegisterExtension
    final OfferedPlugins plugins = new OfferedPlugins(Map.of(
            QuantityKind.class,
            Extras.CumulativeHazard.class,
            PriorFamily.class,
            Extras.Erlang3.class,
            LossFunction.class,
            Extras.Pinball.class,
            TargetKind.class,
            Extras.TwoOfThree.class));

    @TempDir
    Path folder;

    @Test
    void theyAreListed() {
        assertThat(Run.of("list").out()).contains("cumulative-hazard", "erlang-3", "pinball", "two-of-three");
    }

    /** Eight failures in 1114 give the posterior gamma(11, 1314), whose lower quartile is from R's qgamma. */
    @Test
    void aPriorALossAndAQuantity() throws IOException {
        List<JsonNode> estimates = Run.line(
                        "fit;" + data()
                                + "; --model; exponential; --method; bayes; --prior; rate=erlang-3(200); --loss; pinball(0.25); --quantity; cumulative-hazard(100); --json")
                .json()
                .findValues("estimate");
        assertThat(estimates.get(0).asDouble()).isCloseTo(0.00655998, withinPercentage(0.5));
        assertThat(estimates.get(1).asDouble()).isCloseTo(0.655998, withinPercentage(0.5));
    }

    /** The middle of three lifetimes has the law's own median. */
    @Test
    void aTarget() throws IOException {
        assertThat(Run.line("predict;" + data()
                                + "; --model; exponential; --predictor; plug-in; --target; two-of-three; --json")
                        .json()
                        .at("/predictions/0/median")
                        .asDouble())
                .isCloseTo(Math.log(2) * 1114 / 8, within(1e-4));
    }

    /** Each of three rows has a bias and its Monte Carlo error. */
    @Test
    void aStudyGivesWhatTheirBuiltInTwinsGive() throws IOException {
        List<JsonNode> extras = biases("cumulative-hazard(1)", "erlang-3(2)", "pinball(0.5)", "two-of-three");
        List<JsonNode> twins = biases("hazard(1)", "gamma(3, 2)", "absolute", "order(n=3, ranks=[2])");
        assertThat(extras)
                .hasSize(6)
                .zipSatisfy(
                        twins,
                        (extra, twin) ->
                                assertThat(extra.asDouble()).isNotZero().isCloseTo(twin.asDouble(), within(0.005)));
    }

    private List<JsonNode> biases(String quantity, String prior, String loss, String target) throws IOException {
        Path study = Files.writeString(folder.resolve("study.toml"), """
                model = "exponential"
                truth = [{ rate = 1 }]
                schemes = ["type-2(n=12, m=8)"]
                quantities = ["%s"]
                targets = ["%s"]
                replications = 20

                [[estimators]]
                method = "bayes"
                priors = { rate = "%s" }
                loss = "%s"
                """.formatted(quantity, target, prior, loss));
        Run run = Run.of("study", study.toString(), "--json");
        assertThat(run.status()).as(run.err()).isZero();
        return run.json().findValues("bias");
    }

    private Path data() throws IOException {
        return Files.writeString(
                folder.resolve("data.csv"), "time,removed\n31,1\n48,0\n55,0\n72,1\n90,0\n104,0\n131,0\n160,2\n");
    }
}
