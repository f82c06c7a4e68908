package io.lifetest.api.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Generator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
    public static final class ConstantHazard implements LifetimeDistribution {
        @Override
        public String id() {
            return "constant";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("rate"));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0]) - p[0] * x;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -p[0] * x;
        }
    }

    @TempDir
    Path folder;

    @Test
    void findsAFamilyAndFixesItsParameters() throws IOException {
        Catalog catalog = load(ConstantHazard.class.getName());
        assertThat(catalog.problems()).isEmpty();
        assertThat(catalog.quantity("quantile(0.5)")
                        .valueFor(catalog.model("constant(rate=2)").law()))
                .isCloseTo(Math.log(2) / 2, within(1e-15));
        assertThatThrownBy(() -> catalog.model("constnt")).hasMessageContaining("did you mean 'constant'");
        assertThatThrownBy(() -> catalog.method("ml")).hasMessageContaining("none to choose");
    }

    @Test
    void aMissingClassCostsOnlyItself() throws IOException {
        Catalog catalog = load("no.such.Family\n" + ConstantHazard.class.getName());
        assertThat(catalog.families()).extracting(Described::id).containsExactly("constant");
        assertThat(catalog.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("extra.jar", "no.such.Family"));
    }

    @Test
    void anObjectIsAddedToACopy() {
        Catalog empty = Catalog.load();
        assertThat(empty.with(new ConstantHazard())
                        .model("constant(rate=2)")
                        .law()
                        .hazard(5))
                .isCloseTo(2, within(1e-12));
        assertThat(empty.families()).isEmpty();
    }

    @Test
    void anObjectIsCheckedAsALoadedPluginIs() throws IOException {
        Catalog catalog = load("no.such.Family\n" + ConstantHazard.class.getName());
        assertThatThrownBy(() -> catalog.with(new ConstantHazard()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'constant' is provided by");
        assertThatThrownBy(() -> catalog.with(new Unchanged("Not An Id", "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lower-case letters");
        assertThatThrownBy(() -> catalog.with(new Nameplate("plain", "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is no plugin");
        assertThat(catalog.with(new Unchanged("same", "")).problems()).isEqualTo(catalog.problems());
    }

    @Test
    void aGeneratorTakesModelsThatTheCatalogLacks() {
        Catalog catalog = Catalog.load().with(new Unchanged("same", ""));
        Model own = Model.of(new ConstantHazard());
        assertThat(catalog.generate("same(rate=3)", own).law().hazard(5)).isCloseTo(3, within(1e-12));
        assertThatThrownBy(() -> catalog.generate("same", own, own)).hasMessageContaining("is made from 1 model");
    }

    private record Nameplate(String id, String summary) implements Described {}

    private record Unchanged(String id, String summary) implements Generator {
        @Override
        public LifetimeDistribution apply(List<LifetimeDistribution> baselines, Options options) {
            return baselines.get(0);
        }
    }

    private Catalog load(String providers) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services"))
                        .resolve(LifetimeDistribution.class.getName()),
                providers);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return Catalog.load(List.of(new Catalog.Source("extra.jar", loader)));
        }
    }
}
