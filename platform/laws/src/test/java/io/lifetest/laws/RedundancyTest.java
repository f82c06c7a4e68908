package io.lifetest.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Structure;
import io.lifetest.api.model.Support;
import java.util.List;
import org.junit.jupiter.api.Test;

class RedundancyTest {
    /** Only the product of its two rates matters, unless a group has the first alone. */
    private record Product(boolean hasGroup) implements LifetimeDistribution, Structure {
        @Override
        public String id() {
            return "product";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("a"), Parameter.positive("b"));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0] * p[1]) + logSurvival(x, p);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -p[0] * p[1] * x;
        }

        @Override
        public List<Law> groups(double[] p) {
            return hasGroup ? List.of(Law.of(new Product(false), p[0], 1)) : List.of();
        }
    }

    @Test
    void findsParametersThatActOnlyTogether() {
        Model model = Model.of(new Product(false));
        assertThat(Redundancy.of(model)).extracting(Parameter::name).containsExactly("a", "b");
        assertThat(Redundancy.of(model)).isSameAs(Redundancy.of(model));
        assertThat(Redundancy.of(model.fix("a", 2))).isEmpty();
    }

    @Test
    void parametersThatOnlyTheStructureTellsApartAreNotRedundant() {
        assertThat(Redundancy.of(Model.of(new Product(true)))).isEmpty();
    }
}
