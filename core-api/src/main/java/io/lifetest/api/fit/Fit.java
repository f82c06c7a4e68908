package io.lifetest.api.fit;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The result of an estimator. Read {@link #status} and {@link #warnings} before any number. */
@API(status = API.Status.STABLE)
public final class Fit {
    /** How the estimation ended. */
    public enum Status {
        /** The estimate exists and was found. */
        CONVERGED,
        /** The best likelihood lies at an edge of the parameter space, so some parameters have no estimate. */
        BOUNDARY,
        /** There is no usable result; the warnings say why. */
        FAILED
    }

    private final FitRequest request;
    private final Status status;
    private final double logLikelihood;
    private final long evaluations;
    private final boolean isOnMovingThreshold;
    private final Optional<Law> law;
    private final List<Estimate> parameters;
    private final List<Estimate> quantities;
    private final List<Edge> edges;
    private final Optional<Spec> interval;
    private final List<Diagnostic> diagnostics;
    private final List<Warning> warnings;
    private final List<Setting> settings;
    private final Optional<Draws> draws;
    private final Optional<double[][]> correlation;

    private Fit(Builder builder) {
        request = builder.request;
        status = builder.status;
        logLikelihood = builder.logLikelihood;
        evaluations = builder.evaluations;
        isOnMovingThreshold = builder.isOnMovingThreshold;
        law = builder.law;
        parameters = List.copyOf(builder.parameters);
        quantities = List.copyOf(builder.quantities);
        edges = List.copyOf(builder.edges);
        interval = builder.interval;
        diagnostics = List.copyOf(builder.diagnostics);
        warnings = List.copyOf(builder.warnings);
        settings = List.copyOf(builder.settings);
        draws = builder.draws;
        correlation = builder.correlation;
    }

    /** Starts a fit in which fixed parameters have their values and every other estimate is absent. */
    public static Builder builder(FitRequest request, Status status) {
        return new Builder(request, status);
    }

    public FitRequest request() {
        return request;
    }

    public Status status() {
        return status;
    }

    /** Returns the log-likelihood at the estimate; at a boundary, its supremum if that is finite. */
    public OptionalDouble logLikelihood() {
        return Estimate.finite(logLikelihood);
    }

    /**
     * Returns the fitted law, which is absent when nothing is usable. At a boundary it is a member of the family
     * close to the limit: its probabilities hold, but the values of the parameters in {@link #edges} mean nothing.
     */
    public Optional<Law> law() {
        return law;
    }

    /** Returns an estimate for each of the family's parameters, in its order. */
    public List<Estimate> parameters() {
        return parameters;
    }

    /**
     * Returns the estimate of a parameter.
     *
     * @throws InputException if the family has no such parameter
     */
    public Estimate parameter(String name) {
        return parameters.get(request.model().indexOf(name));
    }

    /** Returns the free parameters' covariance, unless none has a standard error or the method gave no correlations. */
    public Optional<Covariance> covariance() {
        int[] free = request.model().freeIndices();
        List<Estimate> estimates = Arrays.stream(free).mapToObj(parameters::get).toList();
        if (estimates.stream().allMatch(estimate -> estimate.standardError().isEmpty())) {
            return Optional.empty();
        }
        return correlation
                .or(() -> draws.map(posterior -> posterior.correlation(free)))
                .or(() -> Optional.of(new double[1][1]).filter(lone -> free.length == 1))
                .map(matrix -> new Covariance(estimates, matrix));
    }

    /** Returns an estimate for each quantity requested, in that order. */
    public List<Estimate> quantities() {
        return quantities;
    }

    /** Returns where the parameters run at a boundary. */
    public List<Edge> edges() {
        return edges;
    }

    /** Returns the kind of interval that the estimates carry. */
    public Optional<Spec> interval() {
        return interval;
    }

    /** Returns the posterior draws of a Bayes method. Its {@link #law} is then that at the posterior mode. */
    public Optional<Draws> draws() {
        return draws;
    }

    public List<Setting> settings() {
        return settings;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns how often the method evaluated its criterion, with or without derivatives; 0 if it does not count. */
    @API(status = API.Status.EXPERIMENTAL)
    public long evaluations() {
        return evaluations;
    }

    /** Returns whether the maximum lies where a threshold that moves with an effect meets failures. Such a fit is slow to repeat. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean isOnMovingThreshold() {
        return isOnMovingThreshold;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Stream.concat(
                        Stream.concat(parameters.stream(), quantities.stream()).map(Estimate::toString),
                        warnings.stream().map(warning -> "warning " + warning.code()))
                .collect(Collectors.joining(
                        "; ", request.model() + ", " + status.name().toLowerCase(Locale.ROOT) + ": ", ""));
    }

    /** Assembles a fit. */
    public static final class Builder {
        private final FitRequest request;
        private final List<Setting> settings = new ArrayList<>();
        private final List<Estimate> parameters = new ArrayList<>();
        private final List<Estimate> quantities = new ArrayList<>();
        private final List<Edge> edges = new ArrayList<>();
        private final List<Diagnostic> diagnostics = new ArrayList<>();
        private final Set<Warning> warnings = new LinkedHashSet<>();
        private Status status;
        private Optional<Draws> draws = Optional.empty();
        private Optional<double[][]> correlation = Optional.empty();
        private double logLikelihood = Double.NaN;
        private long evaluations;
        private boolean isOnMovingThreshold;
        private Optional<Law> law = Optional.empty();
        private Optional<Spec> interval = Optional.empty();

        private Builder(FitRequest request, Status status) {
            this.request = request;
            this.status = status;
            double[] fixed = request.model().fixedValues();
            for (int i = 0; i < fixed.length; i++) {
                parameters.add(Estimate.of(request.model().parameters().get(i).name(), fixed[i]));
            }
            request.quantities().forEach(quantity -> quantities.add(Estimate.absent(quantity.name())));
        }

        public Builder status(Status outcome) {
            status = outcome;
            return this;
        }

        public Builder draws(Draws posterior) {
            draws = Optional.of(posterior);
            return this;
        }

        /**
         * Sets the correlations between the free parameters' estimates, in the family's order. With the standard
         * errors they make the {@link Fit#covariance}. A method that gives draws need not set them.
         */
        public Builder correlation(double[][] matrix) {
            double[][] copy = new double[matrix.length][];
            Arrays.setAll(copy, row -> matrix[row].clone());
            correlation = Optional.of(copy);
            return this;
        }

        public Builder setting(Setting setting) {
            settings.add(setting);
            return this;
        }

        public Builder logLikelihood(double value) {
            logLikelihood = value;
            return this;
        }

        @API(status = API.Status.EXPERIMENTAL)
        public Builder evaluations(long count) {
            evaluations = count;
            return this;
        }

        @API(status = API.Status.EXPERIMENTAL)
        public Builder onMovingThreshold() {
            isOnMovingThreshold = true;
            return this;
        }

        public Builder law(Law fitted) {
            law = Optional.of(fitted);
            warnings.addAll(fitted.warnings());
            return this;
        }

        /** Sets the estimate of the parameter at this place in the family's order. */
        public Builder parameter(int index, Estimate estimate) {
            parameters.set(index, request.bound().of(estimate));
            return this;
        }

        /** Sets the estimate of the quantity at this place in the request. */
        public Builder quantity(int index, Estimate estimate) {
            quantities.set(index, request.bound().of(estimate));
            return this;
        }

        public Builder edge(Edge edge) {
            edges.add(edge);
            return this;
        }

        public Builder interval(Spec kind) {
            interval = Optional.of(kind);
            return this;
        }

        public Builder diagnostic(Diagnostic diagnostic) {
            diagnostics.add(diagnostic);
            return this;
        }

        /** Adds a warning, unless the same one is there already. */
        public Builder warn(Warning warning) {
            warnings.add(warning);
            return this;
        }

        /** Does the same, given a code that is stable and in kebab case. */
        public Builder warn(String code, String message) {
            return warn(new Warning(code, message));
        }

        public Fit build() {
            return new Fit(this);
        }
    }
}
