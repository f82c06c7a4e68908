package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Chooses round values along an axis, as many as have room for their labels. */
record Ticks(Axis axis, double length, boolean isHorizontal) {
    /** Where two would crowd each other, the earlier is kept. */
    private static final double[] PERCENTS = {
        10, 1, 50, 90, 99, 0.1, 0.01, 0.001, 1e-4, 1e-5, 99.9, 5, 20, 2, 70, 30, 0.5, 0.2, 0.05, 0.02, 0.005, 0.002, 95,
        80, 40, 3, 99.99
    };

    /** The room for a letter and for a line, in the units of the drawing. */
    private static final double LETTER = 7;

    private static final double LINE = 15;

    private static final int MOST_ZEROS = 7;

    record Tick(double at, String label) {}

    static List<Tick> of(Axis axis, double length, boolean isHorizontal) {
        return new Ticks(axis, Math.max(length, 100), isHorizontal)
                .choose().stream().sorted(Comparator.comparingDouble(Tick::at)).toList();
    }

    private List<Tick> choose() {
        if (!axis.names.isEmpty()) {
            return uncrowded(axis.names);
        }
        if (axis.paper.isPresent()) {
            return uncrowded(Arrays.stream(PERCENTS).mapToObj(this::percent).toList());
        }
        List<Tick> powers =
                axis.isLogarithmic ? densest(IntStream.range(-1, 200).mapToObj(this::decades)) : List.of();
        boolean areEnough = powers.size() >= 3 || (axis.isLogarithmic && axis.high > 30 * axis.low);
        return areEnough ? powers : densest(IntStream.range(0, 9).mapToObj(this::multiples));
    }

    /** Returns the multiples of a step of 1, 2 or 5 times a power of ten, which grows with the rank. */
    private List<Tick> multiples(int rank) {
        double power = Math.floor(Math.log10((axis.high - axis.low) / 8));
        double step = new int[] {1, 2, 5}[rank % 3]
                * Math.pow(10, (axis.isWhole ? Math.max(0, power) : power) + Math.floorDiv(rank, 3));
        LongStream counts = LongStream.rangeClosed((long) (axis.low / step) - 1, (long) (axis.high / step) + 1);
        return labelled(counts.mapToDouble(count -> count * step));
    }

    private Tick percent(double percent) {
        return new Tick(axis.placed(-Math.log1p(-percent / 100)), Text.number(percent));
    }

    /** Returns every so many powers of ten; for a stride of 0 also 3 times each, and for -1 also 2 and 5 times. */
    private List<Tick> decades(int stride) {
        double[] multiples = stride < 0 ? new double[] {1, 2, 5} : stride == 0 ? new double[] {1, 3} : new double[] {1};
        return labelled(IntStream.rangeClosed((int) Math.log10(axis.low) - 1, (int) Math.log10(axis.high) + 1)
                .filter(power -> power % Math.max(1, stride) == 0)
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(multiples).map(multiple -> multiple * Math.pow(10, power))));
    }

    /** Takes choices from the densest to the sparsest. */
    private List<Tick> densest(Stream<List<Tick>> choices) {
        return choices.filter(ticks -> ticks.size() <= 10 && uncrowded(ticks).size() == ticks.size())
                .findFirst()
                .orElse(List.of());
    }

    private List<Tick> labelled(DoubleStream values) {
        List<BigDecimal> shown = values.filter(this::isInRange)
                .mapToObj(value -> new BigDecimal(value, new MathContext(13)).stripTrailingZeros())
                .toList();
        boolean areLong = shown.stream().anyMatch(own -> own.toPlainString().length() - own.precision() > MOST_ZEROS);
        return shown.stream()
                .map(value -> new Tick(value.doubleValue(), label(value, areLong)))
                .toList();
    }

    private static String label(BigDecimal value, boolean areLong) {
        int exponent = areLong ? value.precision() - value.scale() - 1 : 0;
        return value.movePointLeft(exponent).toPlainString() + (exponent == 0 ? "" : "e" + exponent);
    }

    private boolean isInRange(double value) {
        return Math.abs(axis.share(value) - 0.5) < 0.5 + 1e-9;
    }

    private List<Tick> uncrowded(List<Tick> wanted) {
        List<Tick> kept = new ArrayList<>();
        for (Tick tick : wanted) {
            if (isInRange(tick.at()) && kept.stream().allMatch(other -> areApart(tick, other))) {
                kept.add(tick);
            }
        }
        return kept;
    }

    private boolean areApart(Tick one, Tick other) {
        double room = isHorizontal ? LETTER * (1.5 + (one.label() + other.label()).length() / 2.0) : LINE;
        return length * Math.abs(axis.share(one.at()) - axis.share(other.at())) >= room;
    }
}
