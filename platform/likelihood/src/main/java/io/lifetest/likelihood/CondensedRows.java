package io.lifetest.likelihood;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A large sample as stretches of time, in each of which a few nodes stand for the rows, and the rows that are kept as they are. */
final class CondensedRows {
    static final int FEWEST_ROWS = 10_000;

    /** A law that is not smooth in a stretch pays for all of its rows, but every law pays for each stretch. */
    private static final int MOST_STRETCHES = 32;

    private static final int FEWEST_IN_STRETCH = 5000;
    private static final int LEAST_GAIN = 2;
    private static final int KEPT = -1;

    private final List<Observation> rows;

    /** Each row's cell: even for failures and odd for withdrawals. */
    private final short[] cellOfRow;

    private final int[] stretchOfCell = new int[2 * TimeCells.COUNT];
    private final List<CondensedCell.Nodes> stretches = new ArrayList<>();
    private final int[] keptPlaces;

    private CondensedRows(List<Observation> rows, TimeCells times) {
        this.rows = rows;
        this.cellOfRow = new short[rows.size()];
        Arrays.fill(stretchOfCell, KEPT);
        joinIntoStretches(withoutEnds(filled(times)));
        this.keptPlaces = placesOf(KEPT).toArray();
    }

    /** Takes plain rows, and gives nothing unless they shrink enough. */
    static Optional<CondensedRows> of(Sample sample) {
        List<Observation> rows = sample.observations();
        return rows.size() < FEWEST_ROWS
                ? Optional.empty()
                : TimeCells.over(rows)
                        .map(times -> new CondensedRows(rows, times))
                        .filter(condensed -> condensed.size() < rows.size() / LEAST_GAIN);
    }

    List<CondensedCell.Nodes> stretches() {
        return stretches;
    }

    List<Observation> kept() {
        return Arrays.stream(keptPlaces).mapToObj(rows::get).toList();
    }

    List<Observation> rowsOf(int stretch) {
        return placesOf(stretch).mapToObj(rows::get).toList();
    }

    /** Counts the rows that a smooth law is evaluated at. */
    private int size() {
        return keptPlaces.length
                + stretches.stream()
                        .flatMap(nodes -> Stream.of(nodes.fine(), nodes.probes(), nodes.coarse()))
                        .mapToInt(List::size)
                        .sum();
    }

    private IntStream placesOf(int stretch) {
        return IntStream.range(0, cellOfRow.length)
                .filter(i -> (cellOfRow[i] == KEPT ? KEPT : stretchOfCell[cellOfRow[i]]) == stretch);
    }

    private CondensedCell[] filled(TimeCells times) {
        CondensedCell[] cells = new CondensedCell[stretchOfCell.length];
        for (int i = 0; i < cellOfRow.length; i++) {
            Observation row = rows.get(i);
            boolean isFailure = row.isFailure();
            boolean isPoint = row.entry() == 0 && (!isFailure || row.lower() == row.upper());
            int period = isPoint ? times.of(row.lower()) : KEPT;
            int cell = period == KEPT ? KEPT : 2 * period + (isFailure ? 0 : 1);
            cellOfRow[i] = (short) cell;
            if (cell != KEPT) {
                if (cells[cell] == null) {
                    cells[cell] = new CondensedCell(isFailure, times.startOf(period), times.startOf(period + 1));
                }
                cells[cell].add(row.lower(), row.weight());
            }
        }
        return cells;
    }

    /** The first and last rows of each kind are kept, since they decide whether the data lie in a law's support. */
    private static CondensedCell[] withoutEnds(CondensedCell[] cells) {
        for (int kind : new int[] {0, 1}) {
            int[] filled = IntStream.range(0, cells.length)
                    .filter(cell -> cell % 2 == kind && Objects.nonNull(cells[cell]))
                    .toArray();
            if (filled.length > 0) {
                cells[filled[0]] = null;
                cells[filled[filled.length - 1]] = null;
            }
        }
        return cells;
    }

    private void joinIntoStretches(CondensedCell[] cells) {
        int enough = Math.max(FEWEST_IN_STRETCH, rows.size() / MOST_STRETCHES);
        CondensedCell.Nodes nodes = new CondensedCell.Nodes();
        int joined = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] != null && cells[cell].addTo(nodes)) {
                stretchOfCell[cell] = stretches.size();
                joined += cells[cell].rows();
            }
            if (joined >= enough || (joined > 0 && cell == cells.length - 1)) {
                stretches.add(nodes);
                nodes = new CondensedCell.Nodes();
                joined = 0;
            }
        }
    }
}
