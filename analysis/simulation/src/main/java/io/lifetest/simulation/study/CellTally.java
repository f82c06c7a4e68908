package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Fit;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The totals of one cell. */
final class CellTally {
    private final Cell cell;
    private final List<RowTally> rows;
    private final List<Outcomes> outcomes;
    private final Moments durations = new Moments();
    private final Moments failures = new Moments();
    private long attempted;
    private long withoutFailure;

    /** How one estimator's fits ended, and how often it gave each kind of warning. */
    private static final class Outcomes {
        long boundary;
        long failed;
        final Map<String, Row.Remarks> remarks = new TreeMap<>();
    }

    CellTally(Cell cell) {
        this.cell = cell;
        this.rows = cell.labels().stream().map(RowTally::new).toList();
        this.outcomes = Stream.generate(Outcomes::new).limit(cell.estimators()).toList();
    }

    void add(Replication replication) {
        attempted++;
        withoutFailure += replication.failures() == 0 ? 1 : 0;
        if (!Double.isNaN(replication.duration())) {
            durations.add(replication.duration());
            failures.add(replication.failures());
        }
        for (int i = 0; i < outcomes.size(); i++) {
            Outcomes total = outcomes.get(i);
            Replication.Outcome outcome = replication.outcomes().get(i);
            total.boundary += outcome.status() == Fit.Status.BOUNDARY ? 1 : 0;
            total.failed += outcome.status() == Fit.Status.FAILED ? 1 : 0;
            Set<String> seen = new HashSet<>();
            for (Replication.Remark remark : outcome.remarks()) {
                if (seen.add(remark.code())) {
                    total.remarks.merge(
                            remark.code(),
                            new Row.Remarks(remark.code(), 1, remark.text()),
                            (earlier, one) -> new Row.Remarks(earlier.code(), earlier.count() + 1, earlier.example()));
                }
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row)
                    .add(
                            replication.truth(row),
                            replication.estimate(row),
                            replication.low(row),
                            replication.high(row));
        }
    }

    void finish() {
        rows.forEach(RowTally::finish);
    }

    List<Row> rows() {
        return IntStream.range(0, rows.size()).mapToObj(this::row).toList();
    }

    void save(SavedValues.Sink out) {
        out.whole(rows.size());
        out.whole(attempted);
        out.whole(withoutFailure);
        durations.save(out);
        failures.save(out);
        for (Outcomes total : outcomes) {
            out.whole(total.boundary);
            out.whole(total.failed);
            out.whole(total.remarks.size());
            for (Row.Remarks remarks : total.remarks.values()) {
                out.text(remarks.code());
                out.whole(remarks.count());
                out.text(remarks.example().toString());
            }
        }
        rows.forEach(row -> row.save(out));
    }

    void restore(SavedValues.Source saved) {
        if (saved.whole() != rows.size()) {
            throw InputException.of(
                    "The checkpoint has other rows than this study, so a plugin must have changed; add ",
                    Message.switchedOn("restart"),
                    ".");
        }
        attempted = saved.whole();
        withoutFailure = saved.whole();
        durations.restore(saved);
        failures.restore(saved);
        for (Outcomes total : outcomes) {
            total.boundary = saved.whole();
            total.failed = saved.whole();
            for (long left = saved.whole(); left > 0; left--) {
                Row.Remarks remarks = new Row.Remarks(saved.text(), saved.whole(), Message.of(saved.text()));
                total.remarks.put(remarks.code(), remarks);
            }
        }
        rows.forEach(row -> row.restore(saved));
    }

    private Row row(int index) {
        Label label = cell.labels().get(index);
        Outcomes total = outcomes.get(label.analysis());
        RowTally tally = rows.get(index);
        Map<Measure, Figure> figures = tally.figures();
        figures.put(Measure.DURATION, durations.mean());
        figures.put(Measure.FAILURES, failures.mean());
        // Even normal errors put much of their total in the largest few when there are not many.
        boolean dominated =
                tally.worstShare() > 0.25 + 40.0 / (double) tally.used().estimates();
        return new Row(
                cell,
                label,
                new Row.Counts(attempted, total.boundary, total.failed, withoutFailure),
                tally.used(),
                figures,
                dominated,
                List.copyOf(total.remarks.values()));
    }
}
