package io.lifetest.expressions.symbolic;

/** A function that is known only by its values. Two that are equal are worked out once. */
public interface Opaque {
    double at(double[] arguments);

    /** Returns its derivative by one argument. */
    Opaque slope(int argument);

    /** Returns 1 or −1 if its value always has that sign or is zero; else 0. */
    int sign();
}
