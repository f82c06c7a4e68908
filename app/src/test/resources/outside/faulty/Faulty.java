package outside;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.Locale;

/** Families that go wrong in different ways. */
public abstract class Faulty implements LifetimeDistribution {
    public static final class Throwing extends Faulty {}

    /** Takes the id of a built-in family. */
    public static final class Lomax extends Faulty {}

    public static final class Unbuildable extends Faulty {
        public Unbuildable() {
            throw new IllegalStateException("no licence");
        }
    }

    @Override
    public String id() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String summary() {
        return id();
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
        return p[1];
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return p[1];
    }
}
