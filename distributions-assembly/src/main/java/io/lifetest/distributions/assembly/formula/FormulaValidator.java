package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.Replicates;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tries a formula at a spread of parameter values and times, and refuses it at the first point where it is no distribution. */
final class FormulaValidator {
    private static final int TRIALS = 24;
    private static final double SLACK = 1e-9;

    /** Past this cumulative hazard no unit is left, and a formula may overflow. */
    private static final double EXTINCT = 25;

    private final FormulaNotation notation;
    private final FormulaFamily family;
    private final Tape literal;
    private final double[] p;

    private FormulaValidator(FormulaNotation notation, FormulaFamily family, Tape literal, double[] p) {
        this.notation = notation;
        this.family = family;
        this.literal = literal;
        this.p = p;
    }

    static void check(FormulaNotation notation, FormulaFamily family, Node formula, Model model) {
        Tape literal = new Tape(formula);
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomGenerator random = Replicates.stream(0, trial);
            double[] p = model.fixedValues();
            for (int i : model.freeIndices()) {
                Domain domain = model.parameters().get(i).domain();
                double value = domain.fromUnconstrained(random.nextDouble(-1, 1) * (0.7 + 0.06 * trial));
                // Round values read better in a message, but 1 is where a formula may be 0/0.
                double rounded = Double.parseDouble(Text.number(value, 2));
                p[i] = domain.contains(rounded) && rounded != Math.rint(rounded) ? rounded : value;
            }
            new FormulaValidator(notation, family, literal, p).walk();
        }
    }

    private void walk() {
        Support support = family.support(p);
        double[] times = DoubleStream.concat(
                        DoubleStream.of(-30, -15, 20, 50, 100, 200, 300),
                        IntStream.rangeClosed(-48, 64).mapToDouble(k -> k / 8.0))
                .map(power -> Double.isFinite(support.upper())
                        ? new Domain(support.lower(), support.upper()).fromUnconstrained(power * Math.log(10))
                        : support.lower() + Math.pow(10, power))
                .filter(x -> x > support.lower() && x < support.upper())
                .sorted()
                .distinct()
                .toArray();
        double[] hazards = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            hazards[i] = -family.literalLogSurvival(times[i], p);
            if (i > 0 && hazards[i - 1] > EXTINCT && !(hazards[i] < EXTINCT - 5)) {
                hazards[i] = Double.POSITIVE_INFINITY;
                continue;
            }
            checkAt(times[i], hazards[i]);
            if (i > 0 && hazards[i] < hazards[i - 1] - SLACK * (1 + hazards[i]) && !notation.isRate()) {
                throw fault("it " + (notation.rises() ? "falls" : "rises") + " from " + shown(times[i - 1]) + " to "
                        + shown(times[i]));
            }
        }
        if (times.length < 3) {
            throw fault("its support is too narrow");
        }
        if (hazards[0] > 1e-6 && !(hazards[0] < 0.99 * hazards[1])) {
            throw fault((notation.isRate()
                            ? "its integral from the start of the support is not finite"
                            : "some units have failed before the support starts")
                    + ", since it is " + shown(times[0]));
        }
        int last = times.length - 1;
        if (hazards[last] < EXTINCT && !(hazards[last] > 1.001 * hazards[Math.max(0, last - 2)])) {
            throw fault(
                    "some units never fail, which only limited-failure(...) allows, since it is " + shown(times[last]));
        }
    }

    private void checkAt(double x, double hazard) {
        if (notation.isRate() && !(literal.at(x, p) >= 0)) {
            throw fault("it is " + shown(x));
        }
        if (!(hazard >= -SLACK)) {
            throw fault(
                    notation.isRate()
                            ? "its integral up to x = " + Text.number(x, 3) + " is not finite"
                            : "it is " + shown(x));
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
                "The formula is not a " + notation.noun() + ": " + what + (where.isEmpty() ? "" : ", when " + where)
                        + "; correct it, or declare the support or a parameter's range, as in '...; x > b; p in (0, 1)'.");
    }
}
