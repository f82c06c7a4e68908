package io.lifetest.api.model;

import io.lifetest.api.Domain;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import org.apiguardian.api.API;

/** One parameter of a family: its name, its domain, and whether it is a threshold. */
@API(status = API.Status.STABLE)
public final class Parameter {
    private final String name;
    private final Domain domain;
    private final boolean threshold;
    private final boolean endsSupport;

    /** NaN unless it is a coefficient. */
    private final double unit;

    /** The causes whose failures alone bound a threshold; none if all do. */
    private final CauseSet causes;

    private Parameter(String name, Domain domain, boolean threshold, boolean endsSupport, double unit) {
        this(name, domain, threshold, endsSupport, unit, CauseSet.NONE);
    }

    private Parameter(
            String name, Domain domain, boolean threshold, boolean endsSupport, double unit, CauseSet causes) {
        this.causes = causes;
        this.unit = unit;
        this.endsSupport = endsSupport;
        this.name = name;
        this.domain = domain;
        this.threshold = threshold;
    }

    public static Parameter of(String name, Domain domain) {
        return new Parameter(name, domain, false, false, Double.NaN);
    }

    public static Parameter positive(String name) {
        return of(name, Domain.POSITIVE);
    }

    /** Declares a positive parameter that is the lower end of the support, so that no failure can precede it. */
    public static Parameter threshold(String name) {
        return new Parameter(name, Domain.POSITIVE, true, false, Double.NaN);
    }

    /** Declares a positive parameter that is the upper end of the support, so that no unit can outlive it. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Parameter upperThreshold(String name) {
        return new Parameter(name, Domain.POSITIVE, true, true, Double.NaN);
    }

    /**
     * Declares a real parameter that multiplies a term of the conditions.
     *
     * @param unit the value at which the product varies by about 1 over the data, so that nothing depends on the term's scale
     */
    @API(status = API.Status.EXPERIMENTAL)
    public static Parameter coefficient(String name, double unit) {
        return new Parameter(name, Domain.REAL, false, false, unit);
    }

    @API(status = API.Status.EXPERIMENTAL)
    public boolean isCoefficient() {
        return !Double.isNaN(unit);
    }

    /** Returns the size of a moderate step on the unconstrained scale, which is 1 for all but a {@link #coefficient}. */
    @API(status = API.Status.EXPERIMENTAL)
    public double unit() {
        return isCoefficient() ? unit : 1;
    }

    /** Returns the same parameter under another name. */
    @API(status = API.Status.EXPERIMENTAL)
    public Parameter renamed(String other) {
        return new Parameter(other, domain, threshold, endsSupport, unit, causes);
    }

    /** Returns the same parameter of some causes alone. A failure that may have another cause does not bound such a threshold. */
    @API(status = API.Status.EXPERIMENTAL)
    public Parameter ofCauses(CauseSet owners) {
        return new Parameter(name, domain, threshold, endsSupport, unit, owners);
    }

    public String name() {
        return name;
    }

    public Domain domain() {
        return domain;
    }

    /** Returns whether it is an end of the support: the lower, unless it {@link #isUpperThreshold}. */
    public boolean isThreshold() {
        return threshold;
    }

    @API(status = API.Status.EXPERIMENTAL)
    public boolean isUpperThreshold() {
        return endsSupport;
    }

    /** Returns the value that a sample keeps this threshold from passing. */
    @API(status = API.Status.EXPERIMENTAL)
    public double limitIn(Sample sample) {
        return endsSupport
                ? Math.nextUp(sample.observations().stream()
                        .mapToDouble(Observation::lower)
                        .reduce(1e-9 * sample.typicalTime(), Math::max))
                : causes.isEmpty()
                        ? sample.firstFailure()
                        : sample.observations().stream()
                                .filter(row -> !row.suspects().isEmpty() && causes.containsAll(row.suspects()))
                                .mapToDouble(Observation::upper)
                                .min()
                                .orElse(2 * sample.lastTime());
    }

    @Override
    public String toString() {
        return name;
    }
}
