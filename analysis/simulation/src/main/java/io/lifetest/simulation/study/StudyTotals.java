package io.lifetest.simulation.study;

import java.util.ArrayList;
import java.util.List;

/** A study's totals so far. Replications are added in order, so they do not depend on who computed which. */
public final class StudyTotals {
    private final Study study;
    private final List<CellTally> tallies = new ArrayList<>();
    private long done;

    public StudyTotals(Study study) {
        this.study = study;
    }

    /** Restores what {@link #save} gave for the same study. */
    public static StudyTotals restore(Study study, SavedValues.Source saved) {
        StudyTotals studyTotals = new StudyTotals(study);
        studyTotals.done = saved.whole();
        for (long cell = 0; cell * study.design().replications() < studyTotals.done; cell++) {
            CellTally tally = new CellTally(study.cells().get((int) cell));
            tally.restore(saved);
            studyTotals.tallies.add(tally);
        }
        return studyTotals;
    }

    public void save(SavedValues.Sink out) {
        out.whole(done);
        tallies.forEach(tally -> tally.save(out));
    }

    /** Returns the number of replications added, over all cells. */
    public long done() {
        return done;
    }

    /** Returns the cell of the next replication. */
    public int cell() {
        return (int) (done / study.design().replications());
    }

    /** Returns the next replication's index in its cell. */
    public long index() {
        return done % study.design().replications();
    }

    public void add(Replication replication) {
        if (index() == 0) {
            tallies.add(new CellTally(study.cells().get(cell())));
        }
        CellTally tally = tallies.get(cell());
        tally.add(replication);
        done++;
        if (index() == 0) {
            tally.finish();
        }
    }

    public List<Row> rows() {
        return tallies.stream().flatMap(tally -> tally.rows().stream()).toList();
    }
}
