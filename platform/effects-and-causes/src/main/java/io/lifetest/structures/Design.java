package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Conditions;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every regressor's value at every tested setting, measured from the use conditions. It is immutable. */
final class Design {
    private static final int SPREAD_SETTINGS = 6;

    private final List<Regressor> regressors;
    private final int baselineSize;
    private final double[] origins;
    private final double[][] columns;
    private final double[] means;

    /** Standard deviations over the settings, which are exactly 0 for a constant. */
    private final double[] spreads;

    /** By target: the offset at use, and at each setting less that; no entries where there is none. */
    private final double[] offsetsAtUse;

    private final double[][] offsets;
    private volatile Optional<int[]> spanning = Optional.empty();

    /** Takes the use conditions as a table of one row, which may lack columns. */
    Design(List<Regressor> regressors, int baselineSize, Conditions settings, Conditions use) {
        this.regressors = regressors;
        this.baselineSize = baselineSize;
        columns =
                regressors.stream().map(regressor -> regressor.column(settings)).toArray(double[][]::new);
        try {
            origins = regressors.stream()
                    .mapToDouble(regressor -> regressor.isSetBy(use) ? regressor.column(use)[0] : 0)
                    .toArray();
        } catch (InputException fault) {
            throw fault.in("Use conditions");
        }
        means = new double[columns.length];
        spreads = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            centre(j);
        }
        offsetsAtUse = new double[targets()];
        offsets = new double[targets()][];
        for (int target = 0; target < targets(); target++) {
            double atUse = offsets(target, use)[0];
            double[] own = offsets(target, settings);
            offsetsAtUse[target] = atUse;
            offsets[target] = Vectors.largest(own) == 0
                    ? new double[0]
                    : Arrays.stream(own).map(each -> each - atUse).toArray();
        }
    }

    List<Regressor> regressors() {
        return regressors;
    }

    int life() {
        return baselineSize;
    }

    int hazard() {
        return baselineSize + 1;
    }

    int targets() {
        return baselineSize + 2;
    }

    boolean actsOn(int target) {
        return regressors.stream().anyMatch(regressor -> regressor.target() == target);
    }

    /** Returns the target that each of the model's parameters moves. */
    IntStream targetsOfParameters() {
        return IntStream.concat(
                IntStream.range(0, baselineSize), regressors.stream().mapToInt(Regressor::target));
    }

    /** Returns the places of the regressors of one target. */
    int[] placesOf(int target) {
        return IntStream.range(0, columns.length)
                .filter(j -> regressors.get(j).target() == target)
                .toArray();
    }

    /** Returns the array itself. */
    double[] column(int regressor) {
        return columns[regressor];
    }

    double mean(int regressor) {
        return means[regressor];
    }

    /** Gives 0 for regressors of different targets, and for a constant. */
    double correlation(int one, int other) {
        if (regressors.get(one).target() != regressors.get(other).target()) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < columns[one].length; i++) {
            sum += (columns[one][i] - means[one]) * (columns[other][i] - means[other]);
        }
        return sum * unit(one) * unit(other) / columns[one].length;
    }

    /** A constant's coefficient must be fixed, so its unit only has to be finite. */
    double unit(int regressor) {
        return 1 / (spreads[regressor] > 0 ? spreads[regressor] : Math.max(1, Math.abs(means[regressor])));
    }

    /** Returns the array itself, which is empty if the target has no offset. */
    double[] offsets(int target) {
        return offsets[target];
    }

    private double offset(int target, int setting) {
        return offsets[target].length == 0 ? 0 : offsets[target][setting];
    }

    /** Returns each target's linear predictor at a tested setting, counted from 0. */
    double[] predictors(double[] p, int setting) {
        double[] sums = new double[targets()];
        sums[life()] = offset(life(), setting);
        sums[hazard()] = offset(hazard(), setting);
        for (int j = 0; j < columns.length; j++) {
            sums[regressors.get(j).target()] += p[baselineSize + j] * columns[j][setting];
        }
        return sums;
    }

    /** The terms at one setting, tested or not. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(double[] terms, double[] offsets) {}

    /** Takes a table of one row, with every column. */
    Row rowAt(Conditions setting) {
        return new Row(
                IntStream.range(0, columns.length)
                        .mapToDouble(j -> regressors.get(j).column(setting)[0] - origins[j])
                        .toArray(),
                IntStream.range(0, targets())
                        .mapToDouble(target -> offsets(target, setting)[0] - offsetsAtUse[target])
                        .toArray());
    }

    Row centre() {
        return new Row(
                means,
                Arrays.stream(offsets)
                        .mapToDouble(own -> Vectors.sum(own) / Math.max(1, own.length))
                        .toArray());
    }

    double[] predictors(double[] p, Row row) {
        double[] sums = row.offsets().clone();
        for (int j = 0; j < columns.length; j++) {
            sums[regressors.get(j).target()] += p[baselineSize + j] * row.terms()[j];
        }
        return sums;
    }

    /** Returns a few settings among which every term varies: some spread over the table, and each term's most extreme. */
    int[] spanningSettings() {
        if (spanning.isEmpty()) {
            int settings = columns.length == 0 ? 0 : columns[0].length;
            int spread = Math.min(settings, SPREAD_SETTINGS + columns.length);
            spanning = Optional.of(IntStream.concat(
                            IntStream.range(0, spread).map(i -> (int) ((long) i * settings / spread)),
                            IntStream.range(0, columns.length).map(this::mostExtreme))
                    .distinct()
                    .toArray());
        }
        return spanning.orElseThrow();
    }

    private int mostExtreme(int regressor) {
        double[] column = columns[regressor];
        int furthest = 0;
        for (int i = 0; i < column.length; i++) {
            furthest = Math.abs(column[i] - means[regressor]) > Math.abs(column[furthest] - means[regressor])
                    ? i
                    : furthest;
        }
        return furthest;
    }

    private void centre(int regressor) {
        double[] column = columns[regressor];
        // Measuring from one of the values keeps the digits, and a constant's spread at 0.
        double first = column[0];
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < column.length; i++) {
            double gap = column[i] - first;
            sum += gap;
            squares += gap * gap;
            column[i] -= origins[regressor];
        }
        double shift = sum / column.length;
        means[regressor] = column[0] + shift;
        spreads[regressor] = Math.sqrt(Math.max(0, squares / column.length - shift * shift));
    }

    private double[] offsets(int target, Conditions settings) {
        double[] sums = new double[actsOn(target) ? settings.size() : 1];
        for (int j : placesOf(target)) {
            regressors
                    .get(j)
                    .numericVariable()
                    .filter(variable -> !variable.function().isEmpty())
                    .ifPresent(variable -> settings.find(variable.column()).ifPresent(place -> {
                        for (int i = 0; i < sums.length; i++) {
                            double offset = variable.term().offset(settings.number(place, i + 1));
                            if (offset != 0 && target < life()) {
                                throw new InputException(
                                        variable
                                                + " holds a fixed factor of the life, so it acts only on life or hazard; choose one of those.");
                            }
                            sums[i] += target == life() ? offset : -offset;
                        }
                    }));
        }
        return sums;
    }
}
