package io.lifetest.simulation;

import io.lifetest.api.Warning;
import java.util.List;

/** The results of a finished study. Only Lifetest implements it. */
public interface StudyResult {
    /** Returns the rows in the file's order: by law, then plan, then estimator. */
    List<? extends StudyRow> rows();

    List<Warning> warnings();
}
