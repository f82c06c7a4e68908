package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.predict.TargetKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Values are from R's survreg unless a test says otherwise. */
class EffectsCommandTest {
    private static final String MOTORS = "../examples/motors.csv";
    private static final String ARRHENIUS = "; --effect; life ~ arrhenius(celsius)";

    @RegisterExtension
    final OfferedPlugins plugins = new OfferedPlugins(
            Map.of(TermKind.class, Extras.InverseKelvin.class, TargetKind.class, Extras.TwoOfThree.class));

    @TempDir
    Path folder;

    @Test
    void aFitShowsItsAccelerationFactorsAndHowFarUseLies() throws IOException {
        Path page = folder.resolve("motors.html");
        JsonNode fit = Run.line("fit;" + MOTORS + "; --model; lognormal" + ARRHENIUS
                        + "; --use; celsius=130; --json; --report;" + page)
                .json();
        assertThat(fit.at("/quantities/acceleration(at(celsius=190))/estimate").asDouble())
                .isCloseTo(Math.exp(0.8552581468 * 11604.518 * (1 / 403.15 - 1 / 463.15)), within(1e-4));
        assertThat(fit.at("/effects/stresses/0/extrapolation").asDouble())
                .isCloseTo((1 / 403.15 - 1 / 423.15) / (1 / 423.15 - 1 / 493.15), within(1e-12));
        assertThat(fit.at("/effects/levels/1/failures").asInt()).isEqualTo(7);
        assertThat(Files.readString(page))
                .contains(
                        "activation energy in eV",
                        "Life against celsius",
                        "95% band at use",
                        "Cox-Snell residuals against celsius")
                .doesNotContain("was left out");
    }

    @Test
    void aPluginsTermWorksByName() throws IOException {
        assertThat(Run.of("list").out()).contains("inverse-kelvin");
        assertThat(Run.line("fit;" + MOTORS + "; --model; weibull; --effect; life ~ inverse-kelvin(celsius); --json")
                        .json()
                        .at("/parameters/life.celsius/estimate")
                        .asDouble())
                .isCloseTo(0.8379390704 * 11604.518, within(0.01));
    }

    @Test
    void aPluginThatKnowsNothingOfConditionsIsRefused() {
        Run run = Run.line(
                "predict;" + MOTORS + "; --model; weibull; --use; celsius=130; --target; two-of-three" + ARRHENIUS);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("two-of-three does not say that it understands");
    }

    /** The wider model is survreg's with strata. */
    @Test
    void compareTestsForACommonShape() throws IOException {
        Path hot = Files.write(
                folder.resolve("hot.csv"),
                Files.readAllLines(Path.of(MOTORS)).stream()
                        .filter(row -> !row.endsWith(",150"))
                        .toList());
        JsonNode tests = Run.of(
                        "compare",
                        hot.toString(),
                        "--model",
                        "weibull",
                        "--replicates",
                        "9",
                        "--json",
                        "--effect",
                        "life ~ arrhenius(celsius)",
                        "--versus",
                        "life ~ factor(celsius)",
                        "--versus",
                        "life ~ factor(celsius); shape ~ factor(celsius)")
                .json()
                .get("likelihoodRatios");
        assertThat(tests).hasSize(3);
        assertThat(tests.at("/0/pValue").asDouble()).isCloseTo(0.5500707678, within(1e-6));
        assertThat(tests.at("/2/statistic").asDouble()).isCloseTo(7.142221788, within(1e-6));
        assertThat(tests.at("/2/pValue").asDouble()).isCloseTo(0.02812459287, within(1e-6));
    }

    @Test
    void newUnitsArePredictedAtUseAndSurvivorsAtTheirLevel() throws IOException {
        String predict = "predict;" + MOTORS + "; --model; lognormal; --predictor; plug-in; --json" + ARRHENIUS;
        assertThat(Run.line(predict + "; --use; celsius=130; --target; order(n=1)")
                        .json()
                        .at("/predictions/0/median")
                        .asDouble())
                .isCloseTo(Math.exp(10.760774), withinPercentage(0.001));
        assertThat(Run.line(predict).json().at("/predictions/0/conditions").asText())
                .isEqualTo("celsius=220");
        assertThat(Run.line(predict + "; --target; order(n=1)").err()).contains("--use");
    }

    /** The lives are 900 at 85 °C and 300 at 125 °C, whose ratio gives the energy. */
    @Test
    void aUnitInTheHeadingsReachesTheTerm() throws IOException {
        for (String names : List.of("hours,Temp (°F)", "hours,temp\nh,°F")) {
            Path data = Files.writeString(folder.resolve("data.csv"), names + "\n900,185\n300,257\n");
            String fit =
                    "fit;" + data + "; --model; exponential; --use; temp=185; --json; --effect; life ~ arrhenius(temp";
            assertThat(Run.line(fit + ")").err()).contains("add unit=fahrenheit");
            assertThat(Run.line(fit + ", unit=fahrenheit)")
                            .json()
                            .at("/parameters/life.temp/estimate")
                            .asDouble())
                    .isCloseTo(Math.log(3) / (11604.518 / 358.15 - 11604.518 / 398.15), within(1e-6));
        }
    }

    /** An exponential life has the rate failures over exposure: 1/270 at 2 volts, and 2/70 at 4. */
    @Test
    void aScheduleMustCoverTheDataInTheirUnit() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "hours,volts\n70,2\n120,4\n150,4\n");
        Path steps = folder.resolve("steps.csv");
        String fit = "fit;" + data + "; --model; exponential; --effect; life ~ log(volts); --use; volts=2; --stress;"
                + steps;
        Files.writeString(steps, "Duration (h),Volts (V)\n100,2\n50,4\n");
        assertThat(Run.line(fit).err()).contains("--column ignore=volts");
        String settled = fit + "; --column; ignore=volts; --json";
        assertThat(Run.line(settled)
                        .json()
                        .at("/parameters/life.volts/estimate")
                        .asDouble())
                .isCloseTo(Math.log(70.0 / 2 / 270) / Math.log(2), within(1e-6));
        Files.writeString(steps, "Duration (h),volts\n100,2\n40,4\n");
        assertThat(Run.line(settled).err()).contains("ends at 140, but the data go on to 150");
        Files.writeString(steps, "Duration (min),volts\n6000,2\n3000,4\n");
        assertThat(Run.line(settled).err()).contains("in hours", "in minutes");
    }

    /** With 2,000 failures the coefficient's standard error is under 0.03. */
    @Test
    void aSimulatedStepTestReadsBack() throws IOException {
        Path steps = Files.writeString(folder.resolve("steps.csv"), "from,load\n0,1\n60,2\n");
        String model = "; --model; weibull(shape=2); --effect; life ~ log(load) + site; --stress;" + steps;
        Path data = Files.writeString(
                folder.resolve("data.csv"),
                Run.line("sample" + model
                                + "; --params; scale=100, life.load=-1.5, life.site.b=0.4; --levels; site=a; --levels; site=b;"
                                + " --scheme; progressive-2(R=[200, 0^999]); --seed; 1")
                        .out());
        JsonNode fit =
                Run.line("fit;" + data + model + "; --interval; wald; --json").json();
        assertThat(fit.at("/parameters/life.load/estimate").asDouble()).isCloseTo(-1.5, within(0.15));
        assertThat(fit.at("/parameters/life.site.b/estimate").asDouble()).isCloseTo(0.4, within(0.08));
    }

    /** Each level's log mean has the variance trigamma(8), and the slope is their difference over log 2. */
    @Test
    void aStudyMeasuresErrorsAtUse() throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), """
                model = "exponential"
                effects = ["life ~ log(load)"]
                use = { load = 1 }
                levels = { load = [2, 4] }
                truth = [{ rate = 1, life.load = -2 }]
                schemes = ["type-2(n=12, m=8)"]
                quantities = ["quantile(0.1)"]
                replications = 1000
                """);
        JsonNode rows = Run.of("study", file.toString(), "--json").json().get("rows");
        assertThat(rows.at("/1/quantity").asText()).isEqualTo("life.load");
        assertThat(rows.at("/1/mse").asDouble())
                .isCloseTo(
                        2 * 0.133137 / Math.pow(Math.log(2), 2),
                        within(3 * rows.at("/1/mcse/mse").asDouble()));
        assertThat(rows.at("/2/coverage").asDouble()).isCloseTo(0.95, within(0.021));
    }

    /** Two exponential lives whose means are in the ratio 3 to 1. */
    @Test
    void aStudysLevelsMayBeWords() throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), """
                model = "exponential"
                effects = ["life ~ line"]
                levels = { line = ["a", "new line"] }
                truth = [{ rate = 1, "life.line.new line" = 1.0986122886681098 }]
                schemes = ["complete(n=6)"]
                quantities = ['outlives(at(line="new line"), at(line=a))']
                replications = 3
                """);
        assertThat(Run.of("study", file.toString(), "--json")
                        .json()
                        .at("/rows/2/trueValue")
                        .asDouble())
                .isCloseTo(0.75, within(1e-9));
    }

    @Test
    void theScheduleIsNeverOverwritten() throws IOException {
        Path steps = Files.writeString(folder.resolve("steps.html"), "from,load\n0,1\n600,2\n");
        assertThat(Run.line("fit;" + MOTORS + "; --model; weibull; --effect; life ~ load; --stress;" + steps
                                + "; --report;" + steps)
                        .status())
                .isEqualTo(2);
        assertThat(Files.readString(steps)).startsWith("from,load");
    }
}
