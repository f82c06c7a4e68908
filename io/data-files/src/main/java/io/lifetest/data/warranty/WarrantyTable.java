package io.lifetest.data.warranty;

import static io.lifetest.data.warranty.WarrantyLayout.AGES;
import static io.lifetest.data.warranty.WarrantyLayout.AS_SHOWN;
import static io.lifetest.data.warranty.WarrantyLayout.COLUMNS;
import static io.lifetest.data.warranty.WarrantyLayout.RETURNS;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Observation;
import io.lifetest.api.spec.Options;
import io.lifetest.data.roles.DataWarning;
import io.lifetest.data.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns shipments and their returns by period into lifetimes, with the period as the unit of time. */
public final class WarrantyTable {
    /** Each period's own returns often rise for a few steps, but seldom for this many without one fall. */
    private static final int STEPS_OF_TOTALS = 10;

    private final List<Shipment> shipments;
    private final List<String> periods;
    private final WarrantyLayout layout;
    private final boolean isExact;
    private final Optional<Calendar> calendar;
    private final SortedMap<Integer, Double> returned = new TreeMap<>();
    private final SortedMap<Integer, Double> surviving = new TreeMap<>();
    private final List<String> reading = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * Reads the whole table.
     *
     * @throws InputException for a row that cannot be right, or could mean two things
     */
    public WarrantyTable(Table table, Options options, Optional<Character> decimal) {
        ShipmentReader cells = new ShipmentReader(table, decimal);
        layout = new WarrantyLayout(options);
        periods = cells.periods;
        isExact = layout.get(AGES).equals("exact");
        reading.add("a warranty table, with returns in the k-th period failing "
                + (isExact ? "at exactly k" : "in (k - 1, k]"));
        if (cells.isTransposed) {
            reading.add("a column for each shipment");
        }
        shipments = cells.shipments;
        if (layout.isCumulative()) {
            reading.add("running totals");
            shipments.stream().filter(Shipment::everFalls).findFirst().ifPresent(falling -> {
                throw falling.fault(
                        "has a running total that falls; correct it, or add ", layout.with(RETURNS, "per-period"), ".");
            });
        }
        List<ShipmentSpans.Span> spans = new ShipmentSpans(cells, layout, reading, warnings).find();
        spans.forEach(this::add);
        calendar = Calendar.of(periods.subList(
                0, spans.stream().mapToInt(ShipmentSpans.Span::to).max().orElse(0)));
        if (layout.get(RETURNS).equals(AS_SHOWN) && mayBeTotals(table)) {
            throw InputException.of(
                    "No shipment's returns ever fall, so they may be running totals; add ",
                    layout.with(RETURNS, "cumulative"),
                    " if they are, or ",
                    layout.with(RETURNS, "per-period"),
                    " if not.");
        }
        if (!cells.leftOut.isEmpty()) {
            warnings.add(DataWarning.SUMMARY_ROWS.of(
                    "These sum up or describe others, and were left out: " + String.join(", ", cells.leftOut) + "."));
        }
    }

    public List<Observation> observations() {
        return Stream.concat(
                        returned.entrySet().stream()
                                .map(age -> Observation.between(isExact ? age.getKey() : age.getKey() - 1, age.getKey())
                                        .times(age.getValue())),
                        surviving.entrySet().stream()
                                .map(age -> Observation.censored(age.getKey()).times(age.getValue())))
                .toList();
    }

    /** Returns nothing if the columns are ages, or their labels are no part of the calendar. */
    public Optional<Calendar> calendar() {
        return calendar;
    }

    public List<String> reading() {
        return List.copyOf(reading);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private boolean mayBeTotals(Table table) {
        boolean isSaid = Stream.concat(table.titles().stream(), Stream.of(table.names()))
                .flatMap(row -> row.texts().stream())
                .anyMatch(text -> text.matches("(?is).*\\bcum(?:ul|\\b).*"));
        return shipments.stream().noneMatch(Shipment::everFalls)
                && shipments.stream().mapToLong(Shipment::stepsBetweenReturns).sum() >= (isSaid ? 1 : STEPS_OF_TOTALS);
    }

    /** An empty cell among a span's columns is no return. */
    private void add(ShipmentSpans.Span span) {
        Shipment shipment = layout.isCumulative() ? span.shipment().differenced() : span.shipment();
        int from = span.from();
        int to = span.to();
        if (shipment.returnedBefore(from) > 0) {
            throw shipment.fault(
                    "has returns before its first period; move them, or if the columns are ages add ",
                    layout.with(COLUMNS, "ages"),
                    ".");
        }
        for (int column = from; column < to; column++) {
            if (shipment.returnedBefore(column + 1) > shipment.units()) {
                throw shipment.fault(
                        "has " + Text.count(shipment.units(), "unit") + ", but "
                                + Text.count(shipment.returnedBefore(column + 1), "return") + " by the column "
                                + Text.quote(periods.get(column))
                                + "; correct it, or for running totals add ",
                        layout.with(RETURNS, "cumulative"),
                        ".");
            }
            if (shipment.returns()[column] > 0) {
                returned.merge(column - from + 1, shipment.returns()[column], Double::sum);
            }
        }
        surviving.merge(to - from, shipment.units() - shipment.returnedBefore(to), Double::sum);
    }
}
