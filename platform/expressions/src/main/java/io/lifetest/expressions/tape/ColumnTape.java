package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Formulas over all the times of a sample. The steps that need no parameter run once for each sample, and the rest are
 * compiled. It is immutable.
 */
public final class ColumnTape {

    private static final Scratch WORK = new Scratch();

    private static final double[][] NO_INPUTS = {};

    private final Steps steps;
    private final Schedule schedule;
    private final int[] fixed;
    private final int[] inputs;
    private final Code code;

    /** The steps that depend on the parameters. */
    interface Code {
        /**
         * Works out the steps.
         *
         * @param values holds each step's number, with the fixed ones there already
         * @param kept the fixed steps' columns
         * @param work receives the other columns that outlast their loop
         */
        void run(double[] p, double[] values, double[][] kept, double[][] work, int length);
    }

    public ColumnTape(List<Node> formulas) {
        steps = new Steps(formulas);
        schedule = new Schedule(steps);
        fixed = IntStream.range(0, steps.nodes.length)
                .filter(i -> !steps.nodes[i].usesParameters)
                .toArray();
        inputs = IntStream.range(0, steps.nodes.length)
                .filter(i -> steps.nodes[i].op == Op.INPUT)
                .toArray();
        code = TapeCompiler.compile(steps, schedule);
    }

    /** Takes any other tape of this algebra that has the same rows loaded, whose columns it can share. */
    public Loaded load(double[] times, double[] failures, double[] exits, @Nullable Loaded other) {
        return new Loaded(times, failures, exits, other);
    }

    /** The tape with one sample's steps worked out. */
    public final class Loaded {
        private final double[] known = new double[steps.nodes.length];
        private final double[][] kept = new double[steps.nodes.length][];
        private final int length;

        private Loaded(double[] times, double[] failures, double[] exits, @Nullable Loaded other) {
            length = times.length;
            for (int place : fixed) {
                Node node = steps.nodes[place];
                int shared = other == null ? -1 : other.placeOf(node);
                if (other != null && shared >= 0) {
                    known[place] = other.known[shared];
                    kept[place] = other.kept[shared];
                } else if (node.usesTime && node.isLeaf()) {
                    kept[place] = node.op == Op.TIME ? times : node.op == Op.FAILURES ? failures : exits;
                } else if (node.op == Op.REFERENCE) {
                    known[place] = leastPositive(times);
                } else if (node.usesTime) {
                    kept[place] = fixedColumn(place);
                } else {
                    known[place] = node.op.isTotal() ? fixedTotal(place) : steps.scalar(place, known, known);
                }
            }
        }

        /** Returns every step's value, in an array that this thread's next run overwrites. */
        public double[] run(double[] p) {
            return run(p, work(length), length);
        }

        /** Writes each formula's value at every time to a column. */
        public void fill(double[] p, double[][] out) {
            fill(p, NO_INPUTS, length, out);
        }

        /** Does the same for formulas whose columns are all {@link Op#INPUT}s. */
        public void fill(double[] p, double[][] given, int rows, double[][] out) {
            double[][] work = work(rows);
            for (int place : inputs) {
                System.arraycopy(given[(int) steps.nodes[place].number], 0, work[schedule.column(place)], 0, rows);
            }
            double[] values = run(p, work, rows);
            for (int formula = 0; formula < steps.results.length; formula++) {
                int place = steps.results[formula];
                if (!steps.nodes[place].usesTime) {
                    Arrays.fill(out[formula], 0, rows, values[place]);
                } else {
                    double[] column = steps.nodes[place].usesParameters ? work[schedule.column(place)] : kept[place];
                    System.arraycopy(column, 0, out[formula], 0, rows);
                }
            }
        }

        /** Picks one formula's value from a run. */
        public double result(double[] values, int formula) {
            return values[steps.results[formula]];
        }

        /** The last column holds the numbers. */
        private double[][] work(int rows) {
            return WORK.columns(schedule.columnCount() + 1, Math.max(rows, known.length));
        }

        private int placeOf(Node node) {
            return Arrays.binarySearch(steps.ids, node.id);
        }

        private double[] run(double[] p, double[][] work, int rows) {
            double[] values = work[schedule.columnCount()];
            System.arraycopy(known, 0, values, 0, known.length);
            code.run(p, values, kept, work, rows);
            return values;
        }

        private double[] fixedColumn(int place) {
            double[] column = new double[length];
            Op op = steps.nodes[place].op;
            if (op == Op.LOG) {
                ArrayMath.log(kept[steps.operands[place][0]], column, length);
                return column;
            }
            if (op == Op.LOG_RATIO) {
                return ArrayMath.logRatios(kept[steps.operands[place][0]], known[steps.operands[place][1]]);
            }
            if (op == Op.ADD && steps.nodes[place].a.usesTime && steps.nodes[place].b.usesTime) {
                return Vectors.plus(kept[steps.operands[place][0]], 1, kept[steps.operands[place][1]]);
            }
            for (int row = 0; row < length; row++) {
                for (int operand : steps.operands[place]) {
                    known[operand] = steps.nodes[operand].usesTime ? kept[operand][row] : known[operand];
                }
                column[row] = steps.scalar(place, known, known);
            }
            return column;
        }

        /** A hazard that is 0 or undefined does no harm where nothing failed. */
        private double fixedTotal(int place) {
            double[] weights = kept[steps.operands[place][1]];
            if (!steps.nodes[steps.operands[place][0]].usesTime) {
                return known[steps.operands[place][0]] * Vectors.sum(weights);
            }
            double[] terms = kept[steps.operands[place][0]];
            if (steps.nodes[place].op == Op.TOTAL_OF_LOGS) {
                return ArrayMath.sumOfLogs(terms, weights, length);
            }
            double sum = 0;
            for (int row = 0; row < length; row++) {
                sum += weights[row] == 0 ? 0 : weights[row] * terms[row];
            }
            return sum;
        }
    }

    private static double leastPositive(double[] times) {
        double least = Double.MAX_VALUE;
        for (double time : times) {
            least = time > 0 && time < least ? time : least;
        }
        return least;
    }
}
