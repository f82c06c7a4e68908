package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.LinearSystems;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.plans.Information;
import io.lifetest.structures.Effects;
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
    private final List<Quantity> asked;
    private final List<Estimand> quantities;

    /** Each parameter's {@link Parameter#unit}. */
    private final double[] units;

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
            throw InputException.of(
                    "The model " + model + " has no free parameter to plan for; give the planning values with ",
                    Message.option("params"),
                    ".");
        }
        for (int i = 0; i < indices.length; i++) {
            Parameter parameter = model.parameters().get(indices[i]);
            double[] gradient = new double[indices.length];
            gradient[i] = parameter.domain().jacobian(law.values()[indices[i]]);
            parameters.add(new Estimand(parameter.name(), law.values()[indices[i]], gradient));
        }
        this.units = Arrays.stream(indices)
                .mapToDouble(index -> model.parameters().get(index).unit())
                .toArray();
        this.asked = List.copyOf(wanted);
        this.quantities = wanted.stream().map(this::estimand).toList();
    }

    /**
     * Returns the same goal for a test at other levels, or under another schedule.
     *
     * @throws InputException if the planning values do not cover those levels, or the levels cannot tell the effects
     */
    public Goal at(Effects effects, Conditions levels) {
        PlanningLaw carried = new PlanningLaw(model, law).at(effects, levels);
        return new Goal(carried.model(), carried.law(), asked);
    }

    /** Returns this goal with one more quantity, unless it has that already. */
    Goal alsoFor(Quantity more) {
        return asked.stream().anyMatch(known -> known.name().equals(more.name()))
                ? this
                : new Goal(
                        model,
                        law,
                        Stream.concat(Stream.of(more), asked.stream()).toList());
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

    Estimand estimand(Quantity given) {
        Quantity quantity = given.under(model);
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

    /** Inverts some information, in the parameters' units so that a column's own unit cannot make it look singular. */
    Optional<double[][]> covariance(double[][] matrix) {
        return LinearSystems.inversePositive(inUnits(matrix)).map(this::inUnits);
    }

    double unit(int parameter) {
        return units[parameter];
    }

    private double[][] inUnits(double[][] matrix) {
        double[][] scaled = Vectors.square(matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                scaled[i][j] = matrix[i][j] * units[i] * units[j];
            }
        }
        return scaled;
    }

    List<Precision> precisions(double[][] matrix) {
        Optional<double[][]> covariance = covariance(matrix);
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
