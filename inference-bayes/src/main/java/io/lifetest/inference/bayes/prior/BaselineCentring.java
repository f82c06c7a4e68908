package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import io.lifetest.laws.Scaling;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Block;
import java.util.Collections;
import java.util.List;

/**
 * The map between a regression's baseline at use conditions and at the centre of the data. Use can lie anywhere, so default
 * priors describe the centre, and the samplers work there too, where the baseline hardly trades off against the coefficients.
 * Other parameters pass through unchanged. Arrays hold all one block's values, and derivatives are by their unconstrained
 * scales.
 */
final class BaselineCentring {
    private final List<Parameter> parameters;
    private final Block.Coefficients shift;
    private final List<Scaling> withTime;
    private final List<Scaling> withHazard;

    /** For each of the baseline's parameters. */
    private final boolean[] moves;

    /** Takes the places of the parameters with default priors, and the baseline's scalings with time if it has them. */
    BaselineCentring(List<Parameter> parameters, Block.Coefficients shift, int[] defaults, List<Scaling> units) {
        this.parameters = parameters;
        this.shift = shift;
        moves = new boolean[shift.own().length];
        withTime = orNone(shift.life().isZero() ? List.of() : units);
        withHazard = orNone(shift.withHazard());
        for (int i : defaults) {
            // A threshold's axis ends at the first failure, which holds only for its own value.
            if (i < moves.length && !parameters.get(i).isThreshold()) {
                moves[i] = withTime.get(i).power() != 0
                        || withHazard.get(i).power() != 0
                        || Vectors.largest(shift.own()[i]) > 0;
            }
        }
    }

    /** Returns whether the parameter at this place has another value at the centre. */
    boolean moves(int index) {
        return index < moves.length && moves[index];
    }

    /** Returns the model's own values. */
    double[] toUse(double[] centred) {
        double[] free =
                scaled(withTime, unconstrained(centred, false), -shift.life().at(centred));
        free = scaled(withHazard, free, -shift.hazard().at(centred));
        for (int i = 0; i < moves.length; i++) {
            free[i] -= Vectors.dot(shift.own()[i], centred);
        }
        return withMoved(centred, free);
    }

    /** Inverts {@link #toUse}. */
    double[] toCentre(double[] values) {
        double[] free =
                scaled(withHazard, unconstrained(values, true), shift.hazard().at(values));
        return withMoved(values, scaled(withTime, free, shift.life().at(values)));
    }

    /** Turns a gradient by the model's own values into one by the centred values, in place. */
    void chain(double[] centred, double[] gradient) {
        double life = -shift.life().at(centred);
        double hazard = -shift.hazard().at(centred);
        double[] first = unconstrained(centred, false);
        double[] pull = new double[moves.length];
        for (int i = 0; i < moves.length; i++) {
            pull[i] = moves[i] ? gradient[i] : 0;
            Vectors.add(gradient, -pull[i], shift.own()[i]);
        }
        Vectors.add(
                gradient,
                -pullBack(withHazard, scaled(withTime, first, life), hazard, pull),
                shift.hazard().slopes());
        Vectors.add(
                gradient, -pullBack(withTime, first, life, pull), shift.life().slopes());
        for (int i = 0; i < moves.length; i++) {
            gradient[i] = moves[i] ? pull[i] : gradient[i] + pull[i];
            Vectors.add(gradient, moves[i] ? 0 : pull[i], shift.own()[i]);
        }
    }

    /** Returns the baseline's unconstrained values with the effects on them, which a centred value already includes. */
    private double[] unconstrained(double[] values, boolean isAtUse) {
        double[] free = new double[moves.length];
        for (int i = 0; i < free.length; i++) {
            free[i] = domain(i).toUnconstrained(values[i])
                    + (isAtUse || !moves[i] ? Vectors.dot(shift.own()[i], values) : 0);
        }
        return free;
    }

    private double[] withMoved(double[] values, double[] free) {
        double[] all = values.clone();
        for (int i = 0; i < moves.length; i++) {
            all[i] = moves[i] ? domain(i).fromUnconstrained(free[i]) : values[i];
        }
        return all;
    }

    /** Returns the unconstrained values that take up a factor exp(amount) on time or on the hazard. */
    private double[] scaled(List<Scaling> scalings, double[] free, double amount) {
        double[] scaled = free.clone();
        for (int i = 0; i < free.length; i++) {
            Scaling scaling = scalings.get(i);
            if (moves[i]) {
                scaled[i] = scaling.isBy(i)
                        ? free[i] * Math.exp(scaling.power() * amount)
                        : free[i] + rate(scaling, free) * amount;
            }
        }
        return scaled;
    }

    /** Turns slopes by the results of {@link #scaled} into slopes by its values, in place, and returns that by the amount. */
    private double pullBack(List<Scaling> scalings, double[] free, double amount, double[] slopes) {
        double[] after = slopes.clone();
        double byAmount = 0;
        for (int i = 0; i < free.length; i++) {
            Scaling scaling = scalings.get(i);
            if (moves[i] && scaling.isBy(i)) {
                double factor = Math.exp(scaling.power() * amount);
                slopes[i] += after[i] * (factor - 1);
                byAmount += after[i] * free[i] * factor * scaling.power();
            } else if (moves[i]) {
                byAmount += after[i] * rate(scaling, free);
                if (scaling.by().isPresent()) {
                    int by = scaling.by().getAsInt();
                    double value = domain(by).fromUnconstrained(free[by]);
                    slopes[by] += after[i]
                            * amount
                            * scaling.power()
                            * domain(by).jacobian(value)
                            * (scaling.exponent() > 0 ? 1 : -1 / (value * value));
                }
            }
        }
        return byAmount;
    }

    private double rate(Scaling scaling, double[] free) {
        if (scaling.by().isEmpty()) {
            return scaling.power();
        }
        int by = scaling.by().getAsInt();
        double value = domain(by).fromUnconstrained(free[by]);
        return scaling.exponent() > 0 ? scaling.power() * value : scaling.power() / value;
    }

    private Domain domain(int index) {
        return parameters.get(index).domain();
    }

    private List<Scaling> orNone(List<Scaling> scalings) {
        return scalings.isEmpty() ? Collections.nCopies(moves.length, Scaling.NONE) : scalings;
    }
}
