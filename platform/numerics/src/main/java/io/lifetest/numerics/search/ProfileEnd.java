package io.lifetest.numerics.search;

import org.apiguardian.api.API;

/** A {@link Reach}, with the point at which the function has its furthest value, or one near it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@API(status = API.Status.EXPERIMENTAL)
public record ProfileEnd(double furthest, Reach.End end, double[] point) {}
