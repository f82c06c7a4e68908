package io.lifetest.app;

import io.lifetest.simulation.StudyWorkers;
import java.util.Optional;

/** Chooses where a study runs. */
interface WorkerSource {
    StudyWorkers choose(int threads, Optional<String> sparkMaster);
}
