package io.lifetest.simulation.study;

import java.util.ArrayList;
import java.util.List;

/** A study's totals so far. Replications are added in order, so they do not depend on who computed which. */
public final class Ledger {
    private final Study study;
    private final List<CellTally> tallies = new ArrayList<>();
    private long done;

    public Ledger(Study study) {
        this.study = study;
    }

    /** Restores what {@link #save} gave for the same study. */
    public static Ledger restore(Study study, Numbers.Source saved) {
        Ledger ledger = new Ledger(study);
        ledger.done = saved.whole();
        for (long cell = 0; cell * study.design().replications() < ledger.done; cell++) {
            CellTally tally = new CellTally(study.cells().get((int) cell));
            tally.restore(saved);
            ledger.tallies.add(tally);
        }
        return ledger;
    }

    public void save(Numbers.Sink out) {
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
