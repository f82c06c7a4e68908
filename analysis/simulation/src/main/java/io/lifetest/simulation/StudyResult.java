package io.lifetest.simulation;

import io.lifetest.api.Warning;
import java.util.List;
import org.apiguardian.api.API;

/** The results of a finished study. Only Lifetest implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface StudyResult {
    /** Returns the rows in the file's order: by law, then plan, then estimator. */
    List<? extends StudyRow> rows();

    List<Warning> warnings();
}
