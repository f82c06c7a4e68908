package io.lifetest.numerics.integration;

import java.util.List;

/** The function ((x − origin)/unit)^order of a time x. Its size is taken in logarithms, since a tail makes up for an overflow. */
public record TimePower(double origin, double unit, double order) {
    /** Returns the logarithm of the most that any of some powers changes between two times. They must be in ascending order; with none it is 0. */
    static double logChange(List<TimePower> powers, double from, double to) {
        if (powers.isEmpty()) {
            return 0;
        }
        double ofFirst = powers.get(0).logChange(from, to);
        return powers.size() == 1
                ? ofFirst
                : Math.max(ofFirst, powers.get(powers.size() - 1).logChange(from, to));
    }

    private double logChange(double from, double to) {
        double change = Math.abs(at(to) - at(from));
        return Double.isFinite(change) ? Math.log(change) : Math.max(logSize(from), logSize(to));
    }

    double at(double time) {
        return Math.pow((time - origin) / unit, order);
    }

    double logSize(double time) {
        return order * logDistance(time);
    }

    /** Returns the derivative by the time, times the exponential of a number. */
    public double slopeTimesExp(double time, double log) {
        if (order == 1) {
            double factor = Math.exp(log) / unit;
            return Double.isFinite(factor) && factor > 1e-280 ? factor : Math.exp(log - Math.log(unit));
        }
        double sign = time < origin ? Math.pow(-1, order - 1) : 1;
        return sign * order * Math.exp(log + (order - 1) * logDistance(time) - Math.log(unit));
    }

    private double logDistance(double time) {
        return Math.log(Math.abs(time - origin)) - Math.log(unit);
    }
}
