package io.lifetest.data.warranty;

import static io.lifetest.data.warranty.WarrantyLayout.AS_SHOWN;
import static io.lifetest.data.warranty.WarrantyLayout.COLUMNS;
import static io.lifetest.data.warranty.WarrantyLayout.ZEROS;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.data.roles.DataWarning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds which columns of a warranty table each shipment has lived through, whether they are ages or periods of the calendar. */
final class ShipmentSpans {
    private final List<Shipment> shipments;
    private final List<String> periods;
    private final WarrantyLayout layout;
    private final List<String> reading;
    private final List<Warning> warnings;

    /**
     * The columns that a shipment has lived through.
     *
     * @param shift what turns the place of one into a period of the calendar
     */
    record Span(Shipment shipment, int from, int to, long shift) {}

    /** Takes the lists to which it adds what the user should know. */
    ShipmentSpans(ShipmentReader cells, WarrantyLayout layout, List<String> reading, List<Warning> warnings) {
        this.shipments = cells.shipments;
        this.periods = cells.periods;
        this.layout = layout;
        this.reading = reading;
        this.warnings = warnings;
    }

    List<Span> find() {
        Optional<long[]> places = Periods.ofRows(labels(), periods);
        String columns = layout.get(COLUMNS);
        List<Span> spans;
        if (columns.equals(AS_SHOWN) ? showsAges(places) : columns.equals("ages")) {
            spans = byAge();
        } else {
            spans = places.isPresent() ? byCalendar(places.get()) : byPosition(columns.equals("periods"));
        }
        return withoutPadding(spans);
    }

    /** Zeros that fill the table past the period of its latest return look just like periods that passed with none. */
    private List<Span> withoutPadding(List<Span> spans) {
        String choice = layout.get(ZEROS);
        // A running total cannot return to 0, but may be carried on into periods still to come.
        boolean mustBePadding = layout.isCumulative()
                && shipments.stream()
                        .anyMatch(each -> each.returnedLength() > 0 && each.returnedLength() < each.filledLength());
        ToIntFunction<Shipment> length =
                each -> (layout.isCumulative() && !mustBePadding ? each.differenced() : each).returnedLength();
        long now = spans.stream()
                .filter(span -> span.shipment().returnedLength() > 0)
                .mapToLong(span -> span.shift() + length.applyAsInt(span.shipment()))
                .max()
                .orElse(Long.MAX_VALUE / 2);
        List<Span> reached = spans.stream()
                .map(span -> new Span(
                        span.shipment(),
                        span.from(),
                        (int) Math.max(span.from(), Math.min(span.to(), now - span.shift())),
                        span.shift()))
                .toList();
        if (choice.equals("unreached") || mustBePadding) {
            reading.add("zeros after the period of the latest return not yet reached");
            return reached;
        }
        boolean leavesUnreachedEmpty = spans.stream().anyMatch(span -> span.to() < periods.size() && span.to() > 0);
        if (choice.equals(AS_SHOWN) && !leavesUnreachedEmpty && !reached.equals(spans)) {
            throw InputException.of(
                    "The table has " + (layout.isCumulative() ? "totals" : "zeros")
                            + " after the period of its latest return; add ",
                    layout.with(ZEROS, "unreached"),
                    " if those periods are still to come, or ",
                    layout.with(ZEROS, "observed"),
                    " if they passed with no return.");
        }
        return spans;
    }

    /** A table by age is filled from the left, and one by calendar up to the right. */
    private boolean showsAges(Optional<long[]> places) {
        if (!Periods.areCounts(periods)
                || shipments.stream().anyMatch(each -> !each.isFilled(0) && each.filledLength() > 0)) {
            return false;
        }
        if (shipments.stream().anyMatch(each -> each.isFilled(0) && each.filledLength() < periods.size())) {
            return true;
        }
        boolean fitsCalendar = IntStream.range(0, shipments.size())
                .allMatch(i -> shipments.get(i).returnedBefore(i) == 0);
        if (fitsCalendar && places.isEmpty() && shipments.size() > 1) {
            throw InputException.of(
                    "The columns could be calendar periods or ages; add ",
                    layout.with(COLUMNS, "periods"),
                    " or ",
                    layout.with(COLUMNS, "ages"),
                    ".");
        }
        return !fitsCalendar;
    }

    private List<String> labels() {
        return shipments.stream().map(Shipment::period).toList();
    }

    private List<Span> byAge() {
        reading.add("columns are ages");
        if (!Periods.mayBeEven(periods)) {
            throw new InputException(
                    "The ages are not evenly spaced; give a column for each period, with 0 for no return.");
        }
        if (Periods.areMonthsInTurn(labels())) {
            requireStaircase();
        }
        Optional<long[]> places = Periods.ofShipments(labels());
        return IntStream.range(0, shipments.size())
                .mapToObj(i -> new Span(
                        shipments.get(i),
                        0,
                        shipments.get(i).filledLength(),
                        places.map(known -> known[i]).orElse((long) i)))
                .toList();
    }

    /** Each month's shipment is younger than the last by the same step, so a row that stops short has left out its zeros. */
    private void requireStaircase() {
        int[] lengths = shipments.stream().mapToInt(Shipment::filledLength).toArray();
        int[] drops = IntStream.range(1, lengths.length)
                .map(i -> lengths[i - 1] - lengths[i])
                .toArray();
        int steepest = Arrays.stream(drops).max().orElse(0);
        for (int i = 0; i < drops.length; i++) {
            if (shipments.get(i).units() > 0
                    && (drops[i] < 0
                            || (drops[i] < steepest - 1 && lengths[i] < periods.size() && lengths[i + 1] > 0))) {
                throw shipments
                        .get(i)
                        .fault(
                                "has too few cells beside the others; write 0 in every period that a shipment has passed with no return.");
            }
        }
    }

    /** Takes each shipment's period, counted from the first column's. */
    private List<Span> byCalendar(long[] places) {
        List<Span> spans = new ArrayList<>();
        long first = Arrays.stream(places).min().orElseThrow();
        boolean countsOwnPeriod = first >= 0
                && IntStream.range(0, places.length)
                        .anyMatch(i -> places[i] < periods.size() && returnsAtOnce(shipments.get(i), (int) places[i]));
        if (countsOwnPeriod) {
            reading.add("the period of shipment is the first");
        }
        List<String> future = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            Shipment shipment = shipments.get(i);
            long from = places[i] + (countsOwnPeriod ? 0 : 1);
            if (from < 0) {
                throw shipment.fault(
                        "has no column for its first returns, so its survivors are not known; add the earlier columns, or remove the row.");
            }
            if (from > periods.size() && shipment.returnedBefore(periods.size()) == 0) {
                future.add(Text.quote(shipment.period()));
            } else {
                spans.add(new Span(shipment, (int) Math.min(from, periods.size()), periods.size(), 0));
            }
        }
        if (!future.isEmpty()) {
            warnings.add(DataWarning.FUTURE_SHIPMENTS.of(
                    "Shipments after the last period of returns are left out, of forecasts too: "
                            + String.join(", ", future) + "."));
        }
        return spans;
    }

    /** A zero that only pads the table has more zeros before it, or stands where nothing is ever returned. */
    private boolean returnsAtOnce(Shipment shipment, int own) {
        return shipment.returns()[own] > 0 || (own > 0 && shipment.firstFilled() == own);
    }

    private List<Span> byPosition(boolean isConfirmed) {
        List<Span> spans = new ArrayList<>();
        reading.add("each row one period after the last");
        for (int i = 0; i < shipments.size(); i++) {
            Shipment shipment = shipments.get(i);
            if (i > periods.size() || (i < periods.size() && shipment.units() > 0 && !shipment.isFilled(i))) {
                throw shipment.fault(
                        "cannot be placed among the columns; label the periods alike, as in 2025-06, or start each row one column later than the last, with 0 for no return.");
            }
            spans.add(new Span(shipment, i, periods.size(), 0));
        }
        if (!isConfirmed && !(Periods.mayBeEven(periods) && Periods.mayBeEven(labels()))) {
            throw InputException.of(
                    "The labels do not form an even run of periods; correct the slip or fill the gap, or add ",
                    layout.with(COLUMNS, "periods"),
                    " if each row and column is one period after the last.");
        }
        return spans;
    }
}
