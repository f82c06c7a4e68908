package io.lifetest.simulation;

import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import java.util.Optional;
import org.apiguardian.api.API;

/** What a study found for one parameter, quantity or prediction, by one estimator under one law and plan. Only Lifetest implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface StudyRow {
    Law truth();

    TestPlan plan();

    /** Returns the estimator's name in the study. */
    String estimator();

    String quantity();

    /** Returns the predictor, if the row is about a prediction. */
    Optional<String> predictor();

    Figure get(Measure measure);
}
