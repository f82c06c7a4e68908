package io.lifetest.simulation.study;

import io.lifetest.simulation.Figure;

/** A running mean and variance, by Welford's update. Commons Math's cannot be restored from saved numbers. */
public final class Moments {
    private long count;
    private double mean;
    private double squares;

    public void add(double value) {
        double gap = value - mean;
        mean += gap / (double) ++count;
        squares += gap * (value - mean);
    }

    public long count() {
        return count;
    }

    public Figure mean() {
        return new Figure(
                count == 0 ? Double.NaN : mean,
                Math.sqrt(squares / (double) (count - 1) / (double) count) + (count > 1 ? 0 : Double.NaN));
    }

    void save(SavedValues.Sink out) {
        out.whole(count);
        out.real(mean);
        out.real(squares);
    }

    void restore(SavedValues.Source saved) {
        count = saved.whole();
        mean = saved.real();
        squares = saved.real();
    }
}
