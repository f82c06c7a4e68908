package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Parameter;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.support.objective.Coordinate;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One parameter, with its coordinate over the range that is left to it.
 *
 * @param index the parameter's place in the family's order
 * @param range what the parameter's domain, its prior and the data all allow
 * @param unit what the coordinate is multiplied by, if it is linear
 */
record Axis(Parameter parameter, int index, Domain range, Coordinate coordinate, OptionalDouble unit) {
    private Axis(Parameter parameter, int index, Domain range) {
        this(parameter, index, range, Coordinate.over(range), OptionalDouble.empty());
    }

    /** Takes the step of a parameter that should have a linear coordinate, if its prior leaves it the whole line. */
    static Axis of(SearchSpace space, int axis, Prior prior, OptionalDouble step) {
        Parameter parameter = space.parameter(axis);
        int index = space.index(axis);
        double lower = Math.max(parameter.domain().lower(), prior.support().lower());
        double upper = Math.min(parameter.domain().upper(), prior.support().upper());
        if (!(lower < upper)) {
            throw new InputException("The prior " + prior.text() + " allows no value of " + parameter + ", which is "
                    + parameter.domain() + "; choose another.");
        }
        if (parameter.isUpperThreshold()) {
            double limit = space.limit(axis);
            if (!(upper > limit)) {
                throw InputException.inData("The prior " + prior.text() + " puts the end " + parameter
                        + " before the last time on record; choose another.");
            }
            Domain range = new Domain(Math.max(lower, limit), upper);
            return new Axis(parameter, index, range);
        }
        if (parameter.isThreshold() && !(lower < space.limit(axis))) {
            throw InputException.atTime(
                    space.limit(axis),
                    "The prior " + prior.text() + " puts the threshold " + parameter + " after the failure at "
                            + Text.number(space.limit(axis)) + "; choose another.");
        }
        Domain range = new Domain(lower, parameter.isThreshold() ? Math.min(upper, space.limit(axis)) : upper);
        return range.isReal() && step.isPresent()
                ? new Axis(parameter, index, range, Coordinate.linear(step.getAsDouble()), step)
                : new Axis(parameter, index, range);
    }

    double value(double z) {
        return coordinate.value(z);
    }

    /** Returns a prior's density along this axis, if that has a closed form. */
    Optional<Prior.ClosedForm> closedForm(Prior prior) {
        if (Double.isFinite(prior.support().upper())) {
            return prior.closedForm()
                    .filter(form -> range.equals(prior.support()) || form.equals(Prior.ClosedForm.UNIFORM));
        }
        return prior.support().isReal()
                ? prior.closedForm().filter(any -> unit.isPresent()).map(form -> form.inMultiplesOf(unit.getAsDouble()))
                : prior.closedForm().filter(any -> isLogarithm());
    }

    private boolean isLogarithm() {
        return range.lower() == 0 && Double.isInfinite(range.upper());
    }

    double[] values(double[] z) {
        double[] values = new double[z.length];
        if (isLogarithm()) {
            ArrayMath.exp(z, values, z.length);
        } else {
            Arrays.setAll(values, n -> value(z[n]));
        }
        return values;
    }

    /** Returns the logarithm of the derivative of {@link #value}. */
    double logJacobian(double z) {
        return coordinate.logJacobian(z);
    }

    /** Returns the derivative by z of the parameter's own unconstrained value, on which kernels differentiate. */
    double slope(double z) {
        if (unit.isPresent()) {
            return unit.getAsDouble();
        }
        return !range.isReal() && range.equals(parameter.domain())
                ? 1
                : Math.exp(logJacobian(z)) / parameter.domain().jacobian(value(z));
    }

    /** Returns the derivative of {@link #slope}, given its value. */
    double bend(double z, double slope) {
        if (unit.isPresent() || (!range.isReal() && range.equals(parameter.domain()))) {
            return 0;
        }
        Domain own = parameter.domain();
        double ofRange = range.isReal() ? Math.tanh(z) : Double.isFinite(range.upper()) ? 2 / (1 + Math.exp(z)) - 1 : 1;
        double ofDomain = own.isReal()
                ? 0
                : Double.isFinite(own.upper())
                        ? (own.lower() + own.upper() - 2 * value(z)) / (own.upper() - own.lower())
                        : 1;
        return slope * (ofRange - slope * ofDomain);
    }

    /** Inverts {@link #value}; a value out of range is moved inside. */
    double position(double value) {
        if (range.isReal() || range.contains(value)) {
            return coordinate.position(value);
        }
        return value <= range.lower() ? -3 : 3;
    }
}
