package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bayes on assemblies, which reach the routes that no built-in family needs. */
class ManyParametersTest {
    private static final String FIT =
            "fit; ../examples/components.csv; --json; --quantity; reliability(0.1); --model; ";

    /** A prior of the user's leaves the components unordered. They are exchangeable, so the weight's posterior mean is ½ only if both labellings get their due. */
    @ParameterizedTest
    @ValueSource(strings = {"bayes(precision=0.02)", "metropolis(precision=0.02)"})
    void bothModesOfAMixtureAreVisited(String method) throws IOException {
        JsonNode json = Run.line(FIT
                        + "mixture(lognormal(sigma=0.25), lognormal(sigma=0.25)); --prior; p=uniform(0, 1); --method; "
                        + method)
                .json();
        assertThat(json.at("/parameters/p/estimate").asDouble())
                .isCloseTo(
                        0.5, within(4 * json.at("/parameters/p/monteCarloError").asDouble()));
        assertThat(json.at("/parameters/p/standardError").asDouble()).isGreaterThan(0.3);
        assertThat(json.get("warnings").findValuesAsText("code")).contains("several-modes");
    }

    @Test
    void bayesTurnsToChainsWhenThereAreManyParameters() throws IOException {
        JsonNode json = Run.line(
                        FIT + "transmuted(marshall-olkin(kumaraswamy(weibull))); --method; bayes(precision=0.1)")
                .json();
        assertThat(json.at("/settings/sampler").asText()).contains("Metropolis");
        assertThat(json.at("/quantities/reliability(0.1)/estimate").asDouble()).isBetween(0.35, 0.65);
    }
}
