package io.lifetest.app.input;

import io.lifetest.api.data.Observation;

/** The observations that one line of a data file holds: a unit or several, and those withdrawn with it. */
record Row(Observation main, double removed) {
    /** Returns the units withdrawn at this row's time. */
    Observation withdrawn() {
        return Observation.censored(main.lower()).enteredAt(main.entry()).times(removed);
    }
}
