package io.lifetest.expressions.typed;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.tape.Tape;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.UnboundedAxis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tries a formula at a spread of parameter values and times, and refuses it at the first point where it is no distribution.
 * A point at which the arithmetic overflows or cancels says nothing about the law, and is passed over.
 */
public final class FormulaValidator {
    private static final int TRIALS = 24;
    private static final double SLACK = 1e-9;

    /** Past this cumulative hazard no unit is left, and a formula may overflow. */
    private static final double EXTINCT = 25;

    private final Typed typed;
    private final TypedFamily family;
    private final Tape literal;
    private final double[] p;
    private final Support support;

    /**
     * The function that was typed.
     *
     * @param isRate whether it is the hazard or the density, which need only not be negative
     * @param rises whether any other grows with time
     */
    public record Typed(String noun, boolean isRate, boolean rises) {}

    private record Point(double time, double hazard) {}

    private FormulaValidator(Typed typed, TypedFamily family, Tape literal, double[] p) {
        this.typed = typed;
        this.family = family;
        this.literal = literal;
        this.p = p;
        this.support = family.support(p);
    }

    public static void check(Typed typed, TypedFamily family, Model model) {
        Tape literal = new Tape(family.formula().value);
        List<FormulaValidator> trials = IntStream.range(0, TRIALS)
                .mapToObj(trial -> new FormulaValidator(typed, family, literal, values(model, trial)))
                .toList();
        // Ends that are both parameters are in the wrong order in some trials.
        List<FormulaValidator> possible =
                trials.stream().filter(trial -> trial.times().length >= 3).toList();
        if (possible.isEmpty()) {
            throw trials.get(0).fault("its support is empty or too narrow");
        }
        if (family instanceof IntegratedDensity density) {
            checkDensity(density, possible);
        } else {
            possible.forEach(FormulaValidator::checkCumulativeHazard);
        }
    }

    /** Rounding near a pole can cost some trials a little of the integral, but a wrong constant costs them all. */
    private static void checkDensity(IntegratedDensity density, List<FormulaValidator> trials) {
        List<Double> totals = new ArrayList<>();
        for (FormulaValidator trial : trials) {
            Arrays.stream(trial.times()).forEach(trial::requireNotNegative);
            double total = density.total(trial.p);
            if (Math.abs(total - 1) > 0.01) {
                throw trial.wrongIntegral(total);
            }
            totals.add(total);
        }
        if (totals.stream().filter(total -> Math.abs(total - 1) < 1e-6).count() < (trials.size() + 3) / 4) {
            int wrong = IntStream.range(0, totals.size())
                    .filter(i -> !(Math.abs(totals.get(i) - 1) < 1e-6))
                    .findFirst()
                    .orElseThrow();
            throw trials.get(wrong).wrongIntegral(totals.get(wrong));
        }
    }

    private static double[] values(Model model, int trial) {
        int[] free = model.freeIndices();
        double[] tried =
                values(Arrays.stream(free).mapToObj(model.parameters()::get).toList(), trial);
        double[] p = model.fixedValues();
        for (int i = 0; i < free.length; i++) {
            p[free[i]] = tried[i];
        }
        return p;
    }

    static double[] values(List<Parameter> parameters, int trial) {
        RandomGenerator random = Replicates.stream(0, trial);
        double[] p = new double[parameters.size()];
        for (int i = 0; i < p.length; i++) {
            Domain domain = parameters.get(i).domain();
            double value = domain.fromUnconstrained(random.nextDouble(-1, 1) * (0.7 + 0.06 * trial));
            // Round values read better in a message, but 1 is where a formula may be 0/0.
            double rounded = Double.parseDouble(Text.number(value, 2));
            p[i] = domain.contains(rounded) && rounded != Math.rint(rounded) ? rounded : value;
        }
        return p;
    }

    private double[] times() {
        UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
        return DoubleStream.concat(
                        DoubleStream.of(-30, -15, 20, 50, 100, 200, 300),
                        IntStream.rangeClosed(-48, 64).mapToDouble(k -> k / 8.0))
                .map(power -> axis.value(power * Math.log(10)))
                .filter(x -> x > support.lower() && x < support.upper())
                .sorted()
                .distinct()
                .toArray();
    }

    private InputException wrongIntegral(double total) {
        return fault("its integral over " + support
                + (Double.isNaN(total)
                        ? " cannot be found"
                        : " is " + (Double.isInfinite(total) ? "infinite" : Text.number(total, 7)) + ", not 1"));
    }

    private void checkCumulativeHazard() {
        double[] times = times();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            Optional<Point> before = points.isEmpty() ? Optional.empty() : Optional.of(points.get(points.size() - 1));
            boolean isExtinct = before.filter(last -> last.hazard() > EXTINCT).isPresent();
            // So late, a hazard may be all rounding error, which is slow to integrate.
            boolean staysExtinct = isExtinct && typed.isRate() && !(literal.at(times[i], p) < 0);
            Point point = new Point(times[i], staysExtinct ? EXTINCT : -family.literalLogSurvival(times[i], p));
            if (isExtinct && !(point.hazard() < EXTINCT - 5)) {
                points.add(new Point(point.time(), Double.POSITIVE_INFINITY));
            } else if (isSound(point, before)) {
                points.add(point);
            }
        }
        List<Point> first = points.stream()
                .filter(point -> family.isReliableAt(point.time(), p) || point.hazard() < 1e-6)
                .limit(2)
                .toList();
        if (points.size() < 2) {
            throw fault("it is " + shown(times[times.length / 2]));
        }
        if (first.size() == 2
                ? first.get(0).hazard() > 1e-6
                        && !(first.get(0).hazard() < 0.99 * first.get(1).hazard())
                : points.get(0).hazard() > EXTINCT) {
            throw fault((typed.isRate()
                            ? "its integral from the start of the support is not finite"
                            : "some units have failed before the support starts")
                    + ", since it is "
                    + shown((first.isEmpty() ? points : first).get(0).time()));
        }
        Point last = points.get(points.size() - 1);
        if (last.hazard() == 0) {
            throw fault("no unit ever fails, since it is " + shown(last.time()));
        }
        if (Double.isFinite(support.upper())
                && last.hazard() < EXTINCT
                && !(last.hazard()
                        > 1.001 * points.get(Math.max(0, points.size() - 3)).hazard())) {
            throw fault("some units outlive the support, since it is " + shown(last.time()));
        }
    }

    /** Returns false for a point that only the arithmetic has spoilt. */
    private boolean isSound(Point point, Optional<Point> before) {
        double x = point.time();
        if (typed.isRate()) {
            requireNotNegative(x);
        }
        boolean falls = !typed.isRate()
                && before.filter(last -> point.hazard() < last.hazard() - SLACK * (1 + point.hazard()))
                        .isPresent();
        if (point.hazard() >= -SLACK && !falls) {
            return true;
        }
        if (!family.isReliableAt(x, p)) {
            return false;
        }
        if (!(point.hazard() >= -SLACK)) {
            throw fault(
                    typed.isRate()
                            ? "its integral up to x = " + Text.number(x, 3) + " is not finite"
                            : "it is " + shown(x));
        }
        if (family.isReliableAt(before.orElseThrow().time(), p)) {
            throw fault("it " + (typed.rises() ? "falls" : "rises") + " from "
                    + shown(before.orElseThrow().time()) + " to " + shown(x));
        }
        return true;
    }

    private void requireNotNegative(double x) {
        if (!(literal.at(x, p) >= 0) && literal.isReliableAt(x, p)) {
            throw fault("it is " + shown(x));
        }
    }

    private String shown(double x) {
        double value = literal.at(x, p);
        return (Double.isNaN(value) ? "undefined" : Text.number(value, 10)) + " at x = " + Text.number(x, 3);
    }

    private InputException fault(String what) {
        String where = IntStream.range(0, p.length)
                .mapToObj(i -> family.parameters().get(i) + " = " + Text.number(p[i], 4))
                .collect(Collectors.joining(", "));
        return new InputException(
                "The formula is not a " + typed.noun() + ": " + what + (where.isEmpty() ? "" : ", when " + where)
                        + "; correct it, or declare the support or a parameter's range, as in '...; x > b; p in (0, 1)'.");
    }
}
