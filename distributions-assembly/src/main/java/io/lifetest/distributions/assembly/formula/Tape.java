package io.lifetest.distributions.assembly.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Formulas laid out as a list of steps, each after those it needs. It is immutable. */
final class Tape {
    private final Node[] steps;
    private final int[] first;
    private final int[] second;
    private final int[] results;

    Tape(List<Node> formulas) {
        NavigableMap<Integer, Node> needed = new TreeMap<>();
        Deque<Node> pending = new ArrayDeque<>(formulas);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (needed.put(node.id, node) == null) {
                pending.push(node.a);
                pending.push(node.b);
            }
        }
        steps = needed.values().toArray(Node[]::new);
        int[] ids = needed.keySet().stream().mapToInt(id -> id).toArray();
        first = Arrays.stream(steps)
                .mapToInt(step -> Arrays.binarySearch(ids, step.a.id))
                .toArray();
        second = Arrays.stream(steps)
                .mapToInt(step -> Arrays.binarySearch(ids, step.b.id))
                .toArray();
        results = formulas.stream()
                .mapToInt(formula -> Arrays.binarySearch(ids, formula.id))
                .toArray();
    }

    /** Returns the first formula's value. */
    double at(double x, double[] p) {
        double[] values = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            values[i] = steps[i].op == Op.TIME ? x : scalar(i, p, values);
        }
        return values[results[0]];
    }

    /** Works out the steps that depend on these times alone, which then serve for any parameters. */
    double[][] prepare(double[] times) {
        double[][] columns = new double[steps.length][];
        double[] values = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            if (steps[i].op == Op.TIME) {
                columns[i] = times;
            } else if (!steps[i].usesParameters) {
                step(i, new double[0], values, columns, times.length);
            }
        }
        return columns;
    }

    /** Returns a column for each formula. One step runs over all the times, which spreads the cost of interpreting it. */
    double[][] along(double[][] prepared, int length, double[] p) {
        double[][] columns = prepared.clone();
        double[] values = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            if (steps[i].usesParameters || !steps[i].usesTime) {
                step(i, p, values, columns, length);
            }
        }
        double[][] chosen = new double[results.length][];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = column(results[k], values, columns, length);
        }
        return chosen;
    }

    private void step(int i, double[] p, double[] values, double[][] columns, int length) {
        if (steps[i].usesTime) {
            columns[i] = new double[length];
            steps[i].op.apply(
                    column(first[i], values, columns, length), column(second[i], values, columns, length), columns[i]);
        } else {
            values[i] = scalar(i, p, values);
        }
    }

    private double scalar(int i, double[] p, double[] values) {
        return switch (steps[i].op) {
            case CONSTANT -> steps[i].number;
            case PARAMETER -> p[(int) steps[i].number];
            default -> steps[i].op.apply(values[first[i]], values[second[i]]);
        };
    }

    private static double[] column(int i, double[] values, double[][] columns, int length) {
        if (columns[i] == null) {
            columns[i] = new double[length];
            Arrays.fill(columns[i], values[i]);
        }
        return columns[i];
    }
}
