package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.RowHazards;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of {@link RowHazards} for a family without a formula, by central differences in each row's own few variables. The
 * cost then does not grow with the coefficients.
 */
final class DifferencedHazards {
    private static final double STEP = 1e-4;

    private final LifetimeDistribution family;
    private final List<Parameter> parameters;
    private final int[] varying;
    private final int variables;

    /** The variables that are differenced; the time is left out if no effect moves it. */
    private final int moving;

    /** The moves in each variable: none, then each up and down, then each pair up and down. */
    private final List<int[]> stencil;

    private final int group;

    DifferencedHazards(LifetimeDistribution family, int[] varying, boolean stretchesTime) {
        this.family = family;
        this.parameters = List.copyOf(family.parameters());
        this.varying = varying;
        this.variables = parameters.size() + 1;
        this.moving = stretchesTime ? variables : variables - 1;
        this.group = 0;
        this.stencil = new ArrayList<>();
        stencil.add(new int[variables]);
        IntStream.range(0, moving).forEach(i -> addMoves(i, i));
        IntStream.range(0, moving).forEach(i -> IntStream.range(0, i).forEach(j -> addMoves(i, j)));
    }

    private DifferencedHazards(DifferencedHazards whole, int group) {
        this.family = whole.family;
        this.parameters = whole.parameters;
        this.varying = whole.varying;
        this.variables = whole.variables;
        this.moving = whole.moving;
        this.stencil = whole.stencil;
        this.group = group;
    }

    /** Returns the same for one group of a family that has groups. */
    DifferencedHazards inGroup(int number) {
        return new DifferencedHazards(this, number);
    }

    /** Takes the inputs of {@link RowHazards}, but with the times themselves. Only the first rows, the failures, get a log hazard. */
    void evaluate(double[] p, double[][] inputs, int length, int failures, int order, double[][] out) {
        int points = order == 0 ? 1 : order == 1 ? 1 + 2 * moving : stencil.size();
        int columns = RowHazards.columns(variables, order);
        double[] values = p.clone();
        double[] steps = new double[variables];
        double[] found = new double[points];
        Law[] laws = new Law[points];
        for (int row = 0; row < length; row++) {
            boolean isNew = row == 0;
            for (int i = 0; i < varying.length; i++) {
                isNew |= values[varying[i]] != inputs[1 + i][row];
                values[varying[i]] = inputs[1 + i][row];
            }
            if (isNew) {
                placeLaws(values, steps, laws);
            }
            for (int function = 0; function < (row < failures ? 2 : 1); function++) {
                for (int point = 0; point < points; point++) {
                    int move = stencil.get(point)[variables - 1];
                    double time = move == 0 ? inputs[0][row] : inputs[0][row] * Math.exp(move * STEP);
                    found[point] = function == 0 ? -laws[point].logSurvival(time) : laws[point].logHazard(time);
                }
                write(found, steps, order, out, function * columns, row);
            }
        }
    }

    private void placeLaws(double[] values, double[] steps, Law[] laws) {
        Arrays.setAll(steps, i -> i < values.length ? STEP * size(parameters.get(i), values[i]) : STEP);
        for (int point = 0; point < laws.length; point++) {
            double[] moved = values.clone();
            for (int i = 0; i < moved.length; i++) {
                if (stencil.get(point)[i] != 0) {
                    Domain domain = parameters.get(i).domain();
                    moved[i] = HazardSource.inside(
                            domain, domain.toUnconstrained(values[i]) + stencil.get(point)[i] * steps[i]);
                }
            }
            laws[point] = Law.of(family, moved).inGroup(group);
        }
    }

    /** A location on the scale of the times needs a step of its own size, and a coefficient one in its term's unit. */
    private static double size(Parameter parameter, double value) {
        return parameter.domain().isReal() && !parameter.isCoefficient()
                ? Math.max(1, Math.abs(value) / 30)
                : parameter.unit();
    }

    private void write(double[] found, double[] steps, int order, double[][] out, int first, int row) {
        out[first][row] = found[0];
        for (int i = 0; order > 0 && i < variables; i++) {
            out[first + 1 + i][row] = i < moving ? (found[1 + 2 * i] - found[2 + 2 * i]) / (2 * steps[i]) : 0;
        }
        int column = first + 1 + variables;
        int pair = 1 + 2 * moving;
        for (int i = 0; order > 1 && i < variables; i++) {
            for (int j = 0; j <= i; j++) {
                double bend = 0;
                if (i < moving && j < i) {
                    bend = (excess(found, pair) - excess(found, 1 + 2 * i) - excess(found, 1 + 2 * j)) / 2;
                    pair += 2;
                } else if (i < moving) {
                    bend = excess(found, 1 + 2 * i);
                }
                out[column++][row] = bend / (steps[i] * steps[j]);
            }
        }
    }

    /** Returns the second difference over a move and its opposite. */
    private static double excess(double[] found, int up) {
        return (found[up] - found[0]) + (found[up + 1] - found[0]);
    }

    private void addMoves(int one, int other) {
        for (int side = 1; side >= -1; side -= 2) {
            int[] moves = new int[variables];
            moves[one] = side;
            moves[other] = side;
            stencil.add(moves);
        }
    }
}
