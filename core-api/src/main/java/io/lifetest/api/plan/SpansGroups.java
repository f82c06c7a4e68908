package io.lifetest.api.plan;

import io.lifetest.api.data.Observation;
import org.apiguardian.api.API;

/**
 * Marks a {@link TestPlan} that runs all the groups of a test: it is given the whole record and the whole law, and names each
 * row's {@link Observation#group group}. Any other plan is run by each group apart.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface SpansGroups {}
