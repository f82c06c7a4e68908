package io.lifetest.expressions;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.columns.CompiledColumns;
import io.lifetest.expressions.symbolic.Alarms;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Scales;
import io.lifetest.expressions.symbolic.Substitution;
import io.lifetest.expressions.tape.ColumnTape;
import io.lifetest.expressions.tape.Lazy;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A family's hazards over rows that each shift some targets: a parameter on its unconstrained scale, the logarithm of the life, or that of
 * the hazard. Targets are numbered as the parameters are, and those two come next. Derivatives are by the parameters, and then by whichever
 * of the two are shifted. It is immutable and is called from many threads.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class RowHazards {
    private static final Scratch INPUTS = new Scratch();
    private static final double[] NO_TIMES = {};

    private final Model model;
    private final int life;
    private final int[] targets;
    private final int[] variables;
    private final int variableCount;
    private final boolean keepsDigitsNearZero;

    /** Whether the support is all positive times whatever the values are. The formulas then take the log time, which spares them a logarithm. */
    private final boolean holdsEveryTime;

    private final List<Lazy<ColumnTape.Loaded>> byOrder;

    RowHazards(LifetimeDistribution family, int[] targets) {
        this.model = Model.of(family);
        this.life = model.parameters().size();
        this.targets = targets.clone();
        this.variables = new int[life + 2];
        List<Parameter> all = new ArrayList<>(model.parameters());
        Arrays.setAll(variables, target -> target);
        for (int target : targets) {
            if (target >= life) {
                variables[target] = all.size();
                all.add(Parameter.of("shift", Domain.REAL));
            }
        }
        variableCount = all.size();
        keepsDigitsNearZero = FamilyHazards.of(family).keepsDigitsNearZero();
        Support widest = model.widestSupport();
        holdsEveryTime = widest.lower() == 0
                && Double.isInfinite(widest.upper())
                && model.movingSupport().isEmpty();
        Lazy<CompiledColumns> columns = new Lazy<>(all, () -> compiled(all));
        byOrder = IntStream.rangeClosed(0, 2)
                .mapToObj(order ->
                        new Lazy<>(all, () -> columns.get().tape(order).load(NO_TIMES, NO_TIMES, NO_TIMES, null)))
                .toList();
    }

    /** Takes the targets that are shifted, in ascending order. */
    public static RowHazards of(LifetimeDistribution family, int[] targets) {
        return Compilations.of(family).rowHazards(targets);
    }

    /** Returns the number of variables that it is differentiated by. */
    public int variables() {
        return variableCount;
    }

    /** Returns what {@link Hazards#keepsDigitsNearZero} does. */
    public boolean keepsDigitsNearZero() {
        return keepsDigitsNearZero;
    }

    /** Returns the variable that a target moves. */
    public int variableOf(int target) {
        return variables[target];
    }

    /** Returns the value at a place on a domain's unconstrained scale, which rounding must not put on its edge. */
    public static double inside(Domain domain, double position) {
        double value = domain.fromUnconstrained(position);
        return domain.contains(value)
                ? value
                : position > 0 ? Math.nextDown(domain.upper()) : Math.nextUp(domain.lower());
    }

    /** Prepares for some times. */
    public Rows at(double[] times) {
        return new Rows(times);
    }

    /** The rows at fixed times. */
    public final class Rows {
        private final double[] times;

        private Rows(double[] given) {
            times = holdsEveryTime ? new double[given.length] : given;
            if (holdsEveryTime) {
                ArrayMath.log(given, times, given.length);
            }
        }

        /**
         * Writes the columns of H and of the log hazard, as {@link OutsideSupport} has them where a row has left its support.
         *
         * @param p starts with the family's own values
         * @param shifts by target; only those of the shifted targets are read
         */
        public void fill(double[] p, double[][] shifts, int order, double[][] out) {
            double[][] inputs = Arrays.copyOf(INPUTS.columns(1 + targets.length, times.length), 1 + targets.length);
            inputs[0] = times;
            for (int i = 0; i < targets.length; i++) {
                if (targets[i] < life) {
                    Domain domain = model.parameters().get(targets[i]).domain();
                    double position = domain.toUnconstrained(p[targets[i]]);
                    for (int row = 0; row < times.length; row++) {
                        inputs[1 + i][row] = inside(domain, position + shifts[targets[i]][row]);
                    }
                } else {
                    inputs[1 + i] = shifts[targets[i]];
                }
            }
            byOrder.get(order).get().fill(p, inputs, times.length, out);
            if (!holdsEveryTime) {
                keepToSupports(Arrays.copyOf(p, life), inputs, Hazards.columns(variableCount, order), out);
            }
        }

        private void keepToSupports(double[] values, double[][] inputs, int columns, double[][] out) {
            for (int row = 0; row < times.length; row++) {
                double time = times[row];
                for (int i = 0; i < targets.length; i++) {
                    if (targets[i] < life) {
                        values[targets[i]] = inputs[1 + i][row];
                    } else if (targets[i] == life) {
                        time *= Math.exp(-inputs[1 + i][row]);
                    }
                }
                OutsideSupport.overwrite(model.family().support(values), time, out, row, columns, true);
            }
        }
    }

    private CompiledColumns compiled(List<Parameter> all) {
        Variables own = new Variables(model);
        Algebra algebra = own.algebra();
        Alarms alarms = own.lawOf(model.family());
        Scales law = alarms.law();
        List<Node> nodes = algebra.parameters(all);
        Map<Node, Node> inputs = new HashMap<>();
        Node[] shifts = {algebra.constant(0), algebra.constant(0)};
        for (int i = 0; i < targets.length; i++) {
            Node variable = nodes.get(variables[targets[i]]);
            inputs.put(variable, algebra.input(1 + i, variable));
            if (targets[i] >= life) {
                shifts[targets[i] - life] = variable;
            }
        }
        Node given = holdsEveryTime ? algebra.realTime() : own.time().node;
        inputs.put(given, algebra.input(0, given));
        Substitution stretched = new Substitution(
                algebra,
                holdsEveryTime
                        ? algebra.exp(algebra.subtract(given, shifts[0]))
                        : algebra.multiply(given, algebra.exp(algebra.negate(shifts[0]))));
        Node cumulative = algebra.negate(stretched.in(alarms.onLogSurvival(law.accurateLogSurvival())));
        Node logHazard = stretched.in(alarms.onLogRate(law.plainLogHazard()));
        return new CompiledColumns(
                algebra,
                all,
                List.of(
                        algebra.multiply(algebra.exp(shifts[1]), cumulative),
                        algebra.sum(logHazard, shifts[1], algebra.negate(shifts[0]))),
                node -> overInputs(algebra, node, inputs));
    }

    private static Node overInputs(Algebra algebra, Node node, Map<Node, Node> known) {
        Node result = known.get(node);
        if (result == null) {
            result = node.isLeaf() ? node : algebra.withOperands(node, operand -> overInputs(algebra, operand, known));
            known.put(node, result);
        }
        return result;
    }
}
