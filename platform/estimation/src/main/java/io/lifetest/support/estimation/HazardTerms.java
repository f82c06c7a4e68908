package io.lifetest.support.estimation;

import org.apiguardian.api.API;

/**
 * One level's part in a distance: a term for each of some times, which depends on the law only through the cumulative hazard there.
 * It is called from many threads.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface HazardTerms {
    /** Returns the level's group, which is 0 for plain data. */
    int group();

    /** Returns them in ascending order. */
    double[] times();

    Term at(int place, double cumulativeHazard);

    /** A term, with its first two derivatives by the cumulative hazard. */
    record Term(double value, double slope, double bend) {}
}
