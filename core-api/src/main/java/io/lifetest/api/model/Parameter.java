package io.lifetest.api.model;

import io.lifetest.api.Domain;
import org.apiguardian.api.API;

/** One parameter of a family: its name, its domain, and whether it is a threshold. */
@API(status = API.Status.STABLE)
public final class Parameter {
    private final String name;
    private final Domain domain;
    private final boolean threshold;

    private Parameter(String name, Domain domain, boolean threshold) {
        this.name = name;
        this.domain = domain;
        this.threshold = threshold;
    }

    public static Parameter of(String name, Domain domain) {
        return new Parameter(name, domain, false);
    }

    public static Parameter positive(String name) {
        return of(name, Domain.POSITIVE);
    }

    /** Declares a positive parameter that is the lower end of the support, so that no failure can precede it. */
    public static Parameter threshold(String name) {
        return new Parameter(name, Domain.POSITIVE, true);
    }

    public String name() {
        return name;
    }

    public Domain domain() {
        return domain;
    }

    public boolean isThreshold() {
        return threshold;
    }

    @Override
    public String toString() {
        return name;
    }
}
