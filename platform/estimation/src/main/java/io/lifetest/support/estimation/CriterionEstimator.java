package io.lifetest.support.estimation;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.TakesIntervals;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An estimator that states only its criterion. The global search, the verdicts on boundaries and further modes, the
 * quantities, and every {@link IntervalMethod} that is valid for that criterion follow.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class CriterionEstimator implements Estimator, TakesIntervals {
    private static final Option<String> INFORMATION = Option.choice(
            "information", "observed, or expected under the plan, for standard errors", "observed", "expected");

    private final String id;
    private final String summary;
    private final FitCriterion criterion;

    /**
     * The best that the search found.
     *
     * @param law at a boundary, one close to the limit
     * @param value the criterion's logarithm, or the distance's negative
     */
    public record Maximum(Law law, Fit.Status status, double value) {}

    /** Those for an estimator that is used without a catalog, found when the first such is. */
    private static final class Installed {
        static final List<IntervalMethod> INTERVALS = Catalog.load().intervals();
    }

    private record Offering(CriterionEstimator own, List<IntervalMethod> offered) implements Estimator {
        @Override
        public String id() {
            return own.id;
        }

        @Override
        public String summary() {
            return own.summary;
        }

        @Override
        public List<Option<?>> options() {
            return own.options();
        }

        @Override
        public List<Described> intervals() {
            return List.copyOf(offered);
        }

        @Override
        public List<Described> priors() {
            return own.priors();
        }

        @Override
        public List<Described> losses() {
            return own.losses();
        }

        @Override
        public FitMethod configure(Options options) {
            boolean expected =
                    own.criterion.isLikelihood() && options.get(INFORMATION).equals("expected");
            FitMethod method = request -> ClassicalFit.of(own, offered, request, expected);
            return method.declaredBy(this);
        }

        @Override
        public boolean givesDraws() {
            return false;
        }
    }

    protected CriterionEstimator(String id, String summary, FitCriterion criterion) {
        this.id = id;
        this.summary = summary;
        this.criterion = criterion;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Option<?>> options() {
        return criterion.isLikelihood() ? List.of(INFORMATION) : List.of();
    }

    @Override
    public final List<Described> intervals() {
        return withIntervals(Installed.INTERVALS).intervals();
    }

    @Override
    public final FitMethod configure(Options options) {
        return withIntervals(Installed.INTERVALS).configure(options);
    }

    @Override
    public final Estimator withIntervals(List<IntervalMethod> methods) {
        return new Offering(
                this,
                methods.stream()
                        .filter(method -> criterion.isLikelihood() || !method.needsLikelihood())
                        .toList());
    }

    /**
     * Adds what the estimator has to say of a maximum, and may return the same peak as an algorithm of its own places
     * it. It is not called for the bootstrap's refits. By default it does nothing.
     */
    protected Optional<Law> conclude(Maximum found, FitRequest request, Fit.Builder fit) {
        return Optional.empty();
    }

    final FitCriterion criterion() {
        return criterion;
    }
}
