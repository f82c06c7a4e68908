package io.lifetest.data.roles;

import io.lifetest.api.data.Observation;

/** What one row says: a unit or several, and the number withdrawn with them. */
public record RowContent(Observation main, double removed) {
    /** Returns the time that the row states. */
    public double time() {
        return main.isFailure() ? main.upper() : main.lower();
    }

    public Observation withdrawn() {
        return Observation.censored(time()).enteredAt(main.entry()).times(removed);
    }
}
