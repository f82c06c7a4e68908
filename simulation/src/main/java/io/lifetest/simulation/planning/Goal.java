package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.plan.Information;
import io.lifetest.numerics.LinearSystems;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a test is to estimate, and how precisely some information would let it. */
public final class Goal {
    private final Model model;
    private final Law law;
    private final Information information;
    private final List<Estimand> parameters = new ArrayList<>();
    private final List<Estimand> quantities;

    /** A parameter or quantity at the planning values, with its slopes by the unconstrained parameters. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Estimand(String name, double value, double[] gradient) {
        double variance(double[][] covariance) {
            return Vectors.quadraticForm(covariance, gradient);
        }
    }

    /** The large-sample standard error to expect. */
    public record Precision(String name, double value, double standardError) {
        public double relativeError() {
            return standardError / Math.abs(value);
        }
    }

    /**
     * Takes the planning values as a law of the model.
     *
     * @throws InputException if there is nothing regular to estimate
     */
    public Goal(Model model, Law law, List<Quantity> wanted) {
        this.model = model;
        this.law = law;
        this.information = new Information(model, law);
        int[] indices = information.indices();
        if (indices.length == 0) {
            throw new InputException("The model " + model
                    + " has no free parameter to plan for; give the planning values with --params.");
        }
        for (int i = 0; i < indices.length; i++) {
            Parameter parameter = model.parameters().get(indices[i]);
            double[] gradient = new double[indices.length];
            gradient[i] = parameter.domain().jacobian(law.values()[indices[i]]);
            parameters.add(new Estimand(parameter.name(), law.values()[indices[i]], gradient));
        }
        this.quantities = wanted.stream().map(this::estimand).toList();
    }

    public Model model() {
        return model;
    }

    public Law law() {
        return law;
    }

    /** Returns the names of the parameters that information matrices are about. */
    public List<String> parameterNames() {
        return parameters.stream().map(Estimand::name).toList();
    }

    Information information() {
        return information;
    }

    List<Estimand> parameters() {
        return parameters;
    }

    /** Returns the quantities, or the parameters if none was asked for. */
    List<Estimand> wanted() {
        return quantities.isEmpty() ? parameters : quantities;
    }

    Estimand estimand(Quantity asked) {
        Quantity quantity = asked.under(model);
        double value = quantity.valueFor(law);
        double[] gradient = Vectors.plus(
                new double[parameters.size()],
                quantity.domain().jacobian(value),
                information.gradient(quantity::unconstrainedFor));
        if (!Double.isFinite(value + Arrays.stream(gradient).sum())) {
            throw new InputException(quantity.name() + " is infinite or at the end of its range under " + law
                    + "; ask for another quantity.");
        }
        return new Estimand(quantity.name(), value, gradient);
    }

    List<Precision> precisions(double[][] matrix) {
        Optional<double[][]> covariance = LinearSystems.inversePositive(matrix);
        return Stream.concat(parameters.stream(), quantities.stream())
                .map(estimand -> new Precision(
                        estimand.name(),
                        estimand.value(),
                        covariance.map(estimand::variance).map(Math::sqrt).orElse(Double.NaN)))
                .toList();
    }

    /** Returns the information about the parameters themselves, as against their unconstrained values. */
    double[][] natural(double[][] matrix) {
        double[][] natural = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                natural[i][j] = matrix[i][j]
                        / parameters.get(i).gradient()[i]
                        / parameters.get(j).gradient()[j];
            }
        }
        return natural;
    }
}
