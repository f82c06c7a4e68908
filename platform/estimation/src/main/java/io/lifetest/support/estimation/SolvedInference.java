package io.lifetest.support.estimation;

import io.lifetest.api.Monitor;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.numerics.search.ConstrainedMaximum;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.SearchSpace;
import io.lifetest.support.search.ConfidenceRegion;
import io.lifetest.support.search.Interest;
import io.lifetest.support.search.Optimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.InverseErf;
import org.jspecify.annotations.Nullable;

/** A solution that has a law, as interval methods see it. */
final class SolvedInference implements Inference {
    private final FitRequest request;
    private final Solution solution;
    private final Original original;
    private final Supplier<Optional<double[][]>> information;

    /** Few refits are asked for theirs. */
    private volatile @Nullable OnAxes covariance;

    private record OnAxes(Optional<double[][]> matrix) {}

    /** What a fit shares with its refits: its estimands, the space on whose axes those lie, and the way to refit. */
    private record Original(List<Estimand> estimands, SearchSpace space, Function<Sample, Solution> refit) {}

    /** Takes the covariance on the search axes, and what estimates the same model in the same way from another sample. */
    SolvedInference(
            FitRequest request, Solution solution, Optional<double[][]> covariance, Function<Sample, Solution> refit) {
        this(
                request,
                solution,
                new Original(Estimand.all(request, solution.space()), solution.space(), refit),
                () -> covariance);
    }

    private SolvedInference(
            FitRequest request, Solution solution, Original original, Supplier<Optional<double[][]>> information) {
        this.request = request;
        this.solution = solution;
        this.original = original;
        this.information = information;
    }

    @Override
    public FitRequest request() {
        return request;
    }

    @Override
    public Model model() {
        return solution.solved().model();
    }

    @Override
    public Sample sample() {
        return solution.solved().sample();
    }

    @Override
    public Law law() {
        return solution.law().orElseThrow();
    }

    @Override
    public double criterion(Law law) {
        return solution.solved().valueAt(law.values());
    }

    @Override
    public Fit.Status status() {
        return solution.optimum().status();
    }

    @Override
    public boolean isPeak() {
        return solution.summit().kind() == Summit.Kind.PEAK;
    }

    @Override
    public List<Quantity> estimands() {
        return original.estimands().stream().map(Estimand::quantity).toList();
    }

    @Override
    public double estimate(Quantity estimand) {
        return figure(estimand, own -> own.estimate(solution));
    }

    @Override
    public double unconstrainedEstimate(Quantity estimand) {
        return figure(estimand, own -> own.unconstrainedLimit(solution));
    }

    @Override
    public double standardError(Quantity estimand) {
        return unconstrainedError(estimand) * estimand.domain().jacobian(estimate(estimand));
    }

    @Override
    public double unconstrainedError(Quantity estimand) {
        return onAxes().map(matrix -> figure(estimand, own -> own.unconstrainedError(solution, matrix)))
                .orElse(Double.NaN);
    }

    @Override
    public Optional<double[][]> covariance() {
        return correlation().map(matrix -> {
            int[] free = request.model().freeIndices();
            double[] errors = new double[free.length];
            Arrays.setAll(errors, i -> {
                int axis = original.space().axisOf(free[i]);
                return axis < 0
                        ? Double.NaN
                        : standardError(original.estimands().get(axis).quantity());
            });
            for (int i = 0; i < free.length; i++) {
                for (int j = 0; j < free.length; j++) {
                    matrix[i][j] *= errors[i] * errors[j];
                }
            }
            return matrix;
        });
    }

    @Override
    public double criticalValue() {
        return Math.sqrt(2) * InverseErf.value(request.level());
    }

    /** What depends on one factor alone has its profile there, with few axes and that factor's shortcuts. */
    @Override
    public Function<Quantity, Optional<Interval>> within(double drop) {
        IdentityHashMap<Quantity, Solution.Local> locals = new IdentityHashMap<>();
        IdentityHashMap<Optimum, List<Interest>> byOptimum = new IdentityHashMap<>();
        for (Estimand listed : original.estimands()) {
            listed.in(solution, original.space()).map(solution::localise).ifPresent(local -> {
                locals.put(listed.quantity(), local);
                byOptimum
                        .computeIfAbsent(local.optimum(), first -> new ArrayList<>())
                        .add(local.interest());
            });
        }
        IdentityHashMap<Optimum, Function<Interest, Optional<Interval>>> ranges = new IdentityHashMap<>();
        byOptimum.forEach(
                (optimum, own) -> ranges.put(optimum, region(optimum, drop).ranges(own)));
        return estimand -> {
            Solution.Local listed = locals.get(estimand);
            return listed != null
                    ? Objects.requireNonNull(ranges.get(listed.optimum())).apply(listed.interest())
                    : find(estimand)
                            .map(solution::localise)
                            .flatMap(other -> region(other.optimum(), drop).range(other.interest()));
        };
    }

    @Override
    public Optional<Law> profile(Quantity estimand, double value) {
        double error = unconstrainedError(estimand);
        return ConstrainedMaximum.from(
                        solution.summit().point(),
                        solution.optimum().objective(),
                        solution.interest(new Estimand(estimand, OptionalInt.empty()))
                                .coordinate(),
                        estimand.domain().toUnconstrained(value),
                        error > 0 && Double.isFinite(error) ? error : 1)
                .flatMap(solution::lawAt);
    }

    @Override
    public Optional<Inference> refit(Sample other) {
        return Optional.of(original.refit().apply(other))
                .filter(found -> found.law().isPresent())
                .map(found -> new SolvedInference(
                        request.withSample(other).withMonitor(Monitor.NONE),
                        found,
                        original,
                        found.optimum()::covariance));
    }

    Solution solution() {
        return solution;
    }

    /** Returns the {@link #estimands} with their axes. */
    List<Estimand> listed() {
        return original.estimands();
    }

    /** Returns the covariance on the search axes; there is none at a boundary or when the information is singular. */
    Optional<double[][]> onAxes() {
        OnAxes known = covariance;
        if (known == null) {
            known = new OnAxes(information.get());
            covariance = known;
        }
        return known.matrix();
    }

    /** What follows such a threshold alone, as a mode can, has no slope at the peak and yet is not known. */
    boolean followsPinnedThreshold(Quantity estimand) {
        for (int axis : solution.space().thresholdAxes()) {
            if (solution.optimum().isPinned(axis)) {
                return unconstrainedError(estimand) < 1e-12;
            }
        }
        return false;
    }

    /**
     * Returns the correlations of the request's free parameters themselves; a threshold falls as its axis rises. Those of a factor
     * that the search set aside have no axis, and get NaN.
     */
    Optional<double[][]> correlation() {
        return onAxes().map(matrix -> {
            double[] scales = new double[matrix.length];
            Arrays.setAll(
                    scales,
                    i -> Math.signum(solution.space().slope(i, solution.summit().point()[i]))
                            / Math.sqrt(matrix[i][i]));
            int[] free = request.model().freeIndices();
            int[] places = new int[matrix.length];
            Arrays.setAll(
                    places, axis -> Arrays.binarySearch(free, solution.space().index(axis)));
            double[][] correlation = Vectors.square(free.length);
            Arrays.stream(correlation).forEach(row -> Arrays.fill(row, Double.NaN));
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < matrix.length; j++) {
                    correlation[places[i]][places[j]] = matrix[i][j] * scales[i] * scales[j];
                }
            }
            return correlation;
        });
    }

    private ConfidenceRegion region(Optimum optimum, double drop) {
        return new ConfidenceRegion(
                optimum, drop, solution.optimum().factors().isEmpty() ? onAxes() : optimum.covariance());
    }

    private double figure(Quantity estimand, ToDoubleFunction<Estimand> figure) {
        Optional<Estimand> own = find(estimand);
        return own.isPresent() ? figure.applyAsDouble(own.get()) : Double.NaN;
    }

    /** Gives a parameter its axis here, and nothing for what needs a factor that was set aside. */
    private Optional<Estimand> find(Quantity estimand) {
        for (int axis = 0; axis < original.space().size(); axis++) {
            if (original.estimands().get(axis).quantity().equals(estimand)) {
                return original.estimands().get(axis).in(solution, original.space());
            }
        }
        return new Estimand(estimand, OptionalInt.empty()).in(solution, original.space());
    }
}
