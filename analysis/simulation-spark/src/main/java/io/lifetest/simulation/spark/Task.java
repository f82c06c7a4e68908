package io.lifetest.simulation.spark;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.simulation.study.Cell;
import io.lifetest.simulation.study.Replication;
import io.lifetest.simulation.study.Study;
import io.lifetest.simulation.study.StudyDesign;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/** The replications of one cell from one index to just short of another, as an executor gets them. */
record Task(StudyDesign design, int cell, long from, long to) implements Serializable {
    /** An executor finds the plugins once, through the class loader that holds the shipped jars. */
    private static final Map<StudyDesign, Study> STUDIES = new ConcurrentHashMap<>();

    List<Replication> run() {
        Cell chosen = STUDIES.computeIfAbsent(design, key -> new Study(key, Catalog.load()))
                .cells()
                .get(cell);
        return LongStream.range(from, to).mapToObj(chosen::replicate).toList();
    }
}
