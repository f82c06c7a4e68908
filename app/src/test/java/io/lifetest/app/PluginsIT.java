package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.Release;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Third-party jars, built outside the reactor and loaded by the packaged command line. */
class PluginsIT {
    private static final Path SOURCES = Path.of("src/test/resources/outside");
    private static final String API = "io.lifetest.api.";
    private static final String FAMILY = API + "model.LifetimeDistribution";

    @TempDir
    Path folder;

    @Test
    void aGeneratedProjectBuildsAndGetsEveryMethod() throws Exception {
        assertThat(Packaged.lifetest("new-plugin", "my-family", "--in", folder.toString())
                        .status())
                .isZero();
        Path project = folder.resolve("my-family");
        Run build = OutsideMaven.build(project, folder, "package");
        assertThat(build.status()).as(build.out()).isZero();
        assertThat(build.out()).contains("Tests run: 14, Failures: 0");

        Map<String, String> plugins = Map.of("LIFETEST_PLUGINS", File.pathSeparator + project.resolve("target"));
        double twin = Run.of("fit", "../examples/software.csv", "--model", "cumhazard: a*x + b*x^2/2", "--json")
                .json()
                .get("logLikelihood")
                .asDouble();
        assertThat(Packaged.lifetest(plugins, "fit", "examples/software.csv", "--model", "my-family", "--json")
                        .json()
                        .get("logLikelihood")
                        .asDouble())
                .isCloseTo(twin, within(1e-8));
        JsonNode bayes = Packaged.lifetest(
                        plugins,
                        "predict",
                        "examples/pumps.csv",
                        "--model",
                        "marshall-olkin(my-family)",
                        "--method",
                        "bayes(precision=0.05)",
                        "--target",
                        "record(1)",
                        "--json")
                .json();
        assertThat(bayes.at("/predictions/0/median").asDouble()).isBetween(0.4, 1.5);
        assertThat(Packaged.lifetest("new-plugin", "my-family", "--in", folder.toString())
                        .err())
                .contains("already exists");
    }

    /** The plan doubles the time on test, the estimator adds 2 failures to 2, and the predictor triples the median. */
    @ParameterizedTest
    @ValueSource(strings = {"modular", "plain", "bundling the API"})
    void aPlanAnEstimatorAndAPredictorBringTheirOwnOptions(String kind) throws Exception {
        Path classes = compile(
                "tools",
                kind.equals("modular"),
                Map.of(
                        API + "plan.CensoringScheme",
                        "outside.Tools$Scheme",
                        API + "fit.Estimator",
                        "outside.Tools$Method",
                        API + "predict.Predictor",
                        "outside.Tools$Guess"));
        if (kind.startsWith("bundling")) {
            Path copy = Files.createDirectories(classes.resolve("io/lifetest/api/fit"))
                    .resolve("Estimator.class");
            Files.copy(Path.of("../core-api/target/classes/io/lifetest/api/fit/Estimator.class"), copy);
        }
        Path plugins = jar(classes, "tools.jar").getParent();
        Files.copy(Packaged.LIB.resolve("lifetest-core-api-" + Release.version() + ".jar"), plugins.resolve("api.jar"));
        Path data = Files.writeString(folder.resolve("data.csv"), "time\n1\n3\n");
        JsonNode json = Packaged.lifetest(
                        "predict",
                        data.toString(),
                        "--plugins",
                        plugins.toString(),
                        "--json",
                        "--model",
                        "exponential",
                        "--scheme",
                        "twins(each=1)",
                        "--method",
                        "padded(extra=2)",
                        "--predictor",
                        "stretched(by=3)",
                        "--target",
                        "record(1)")
                .json();
        assertThat(json.at("/predictions/0/median").asDouble()).isCloseTo(3 * Math.log(2) * 8 / 4, within(1e-9));
        assertThat(json.get("warnings")).isEmpty();
    }

    @Test
    void faultyPluginsAreNamedAndTheRestGoOn() throws Exception {
        Path plugins = jar(
                        compile(
                                "faulty",
                                false,
                                Map.of(
                                        FAMILY,
                                        "outside.Faulty$Unbuildable\noutside.Absent\noutside.Faulty$Throwing\noutside.Faulty$Lomax")),
                        "faulty.jar")
                .getParent();
        Files.writeString(plugins.resolve("junk.jar"), "not a jar");
        Path future = compile("tools", false, Map.of(API + "fit.Estimator", "outside.Tools$Method"));
        byte[] bytes = Files.readAllBytes(future.resolve("outside/Tools$Method.class"));
        bytes[7] = 120;
        Files.write(future.resolve("outside/Tools$Method.class"), bytes);
        jar(future, "future.jar");

        Run compare = Packaged.lifetest(
                "--plugins", plugins.toString(), "compare", "examples/pumps.csv", "--replicates", "0", "--json");
        assertThat(compare.json().get("models")).hasSize(13);
        assertThat(compare.json().get("excluded").toString()).contains("throwing", "threw");
        assertThat(compare.json().get("warnings").findValuesAsText("message"))
                .anySatisfy(message -> assertThat(message).contains("junk.jar"))
                .anySatisfy(message -> assertThat(message).contains("future.jar", "newer Java"))
                .anySatisfy(message -> assertThat(message).contains("faulty.jar", "no licence"))
                .anySatisfy(message -> assertThat(message).contains("faulty.jar", "outside.Absent"))
                .anySatisfy(message ->
                        assertThat(message).contains("'lomax'", "faulty.jar", "lifetest-distributions-classic"));
        assertThat(Packaged.lifetest(
                                "fit", "examples/pumps.csv", "--model", "throwing", "--plugins", plugins.toString())
                        .err())
                .containsPattern("The plugin .*faulty.jar failed")
                .doesNotContain("\tat ");
    }

    private Path compile(String name, boolean modular, Map<String, String> services) throws IOException {
        Path classes = Files.createTempDirectory(folder, name);
        List<String> arguments = new ArrayList<>(List.of(
                "-d",
                classes.toString(),
                "-proc:none",
                "--module-path",
                Packaged.LIB.toString(),
                "--add-modules",
                "io.lifetest.api"));
        try (Stream<Path> files = Files.list(SOURCES.resolve(name))) {
            files.filter(file -> modular || !file.endsWith("module-info.java"))
                    .forEach(file -> arguments.add(file.toString()));
        }
        tool("javac", arguments);
        for (Map.Entry<String, String> service : modular ? Set.<Map.Entry<String, String>>of() : services.entrySet()) {
            Files.writeString(
                    Files.createDirectories(classes.resolve("META-INF/services"))
                            .resolve(service.getKey()),
                    service.getValue());
        }
        return classes;
    }

    private Path jar(Path classes, String name) throws IOException {
        Path jar = Files.createDirectories(folder.resolve("my plugins")).resolve(name);
        tool("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    private static void tool(String name, List<String> arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .as(log::toString)
                .isZero();
    }
}
