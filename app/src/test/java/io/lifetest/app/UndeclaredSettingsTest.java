package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.commands.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A third party's estimator that checks nothing is still given only what it declares. */
class UndeclaredSettingsTest {
    @RegisterExtension
    final OfferedPlugins plugins = new OfferedPlugins(Map.of(Estimator.class, Unchecked.class));

    @TempDir
    Path folder;

    private record Kind(String id, String summary) implements Described {}

    public static final class Unchecked implements Estimator {
        @Override
        public String id() {
            return "unchecked";
        }

        @Override
        public String summary() {
            return "Ignores its request";
        }

        @Override
        public List<Described> intervals() {
            return List.of(new Kind("rough", "Its only interval"));
        }

        @Override
        public FitMethod configure(Options options) {
            return request -> Fit.builder(request, Fit.Status.FAILED).build();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --prior=rate=gamma(1, 1) | priors = { rate = 'gamma(1, 1)' } | unchecked takes no prior
            --loss=linex(1)          | loss = 'linex(1)'                 | unchecked takes no loss
            --interval=profile       | interval = 'profile'              | Unknown interval 'profile'
            --interval=rough(n=9)    | interval = 'rough(n=9)'           | rough takes no arguments
            """)
    void commandsStudiesAndPapersRefuseIt(String flag, String key, String refusal) throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "time\n1\n2\n4\n");
        String estimator = "[[estimators]]\nmethod = 'unchecked'\n" + key + "\n";
        Path study = Files.writeString(
                folder.resolve("study.toml"),
                "model = 'exponential'\ntruth = { rate = 1 }\nschemes = ['complete(n=4)']\nreplications = 2\n"
                        + estimator);
        Path paper = Files.writeString(
                folder.resolve("paper.toml"), "model = 'exponential'\n[[data]]\nfile = 'data.csv'\n" + estimator);

        for (Run run : List.of(
                Run.line("fit; " + data + "; --model; exponential; --method; unchecked; " + flag),
                Run.line("study; " + study),
                Run.line("paper; " + paper + "; --into; " + folder.resolve("paper")))) {
            assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
            assertThat(run.err()).contains(refusal);
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void theLibraryRefusesItByEitherRoute() {
        Catalog catalog = Catalog.load();
        FitRequest request = FitRequest.of(catalog.model("exponential"), Sample.ofFailures(1, 2));
        Spec name = Spec.parse("unchecked");

        for (FitMethod method : List.of(
                catalog.method("unchecked"),
                name.select("method", catalog.estimators()).configure(Options.bind(name, List.of())))) {
            assertThatThrownBy(() -> method.fit(request.withLoss("squared"))).hasMessageContaining("takes no loss");
            assertThat(method.fit(request.withInterval("rough")).status()).isEqualTo(Fit.Status.FAILED);
        }
    }
}
