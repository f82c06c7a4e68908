package io.lifetest.data.warranty;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Observation;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.data.table.LineException;
import io.lifetest.data.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns shipments and their returns by period into lifetimes, with the period as the unit of time. */
public final class WarrantyTable {
    public static final String LAYOUT = "warranty";
    private static final String AS_SHOWN = "as-shown";
    public static final Option<String> AGES =
            Option.choice("ages", "a return in the k-th period failed within it, or at exactly k", "interval", "exact");
    public static final Option<String> COLUMNS = Option.choice(
            "columns", "calendar periods or ages, if the table does not show which", AS_SHOWN, "periods", "ages");

    public static final Option<String> RETURNS = Option.choice(
            "returns", "each period's own returns, or running totals", AS_SHOWN, "per-period", "cumulative");
    public static final Option<String> ZEROS = Option.choice(
            "zeros",
            "what a 0 after the latest return means: a period that passed with none, or one still to come",
            AS_SHOWN,
            "observed",
            "unreached");

    /** Each period's own returns often rise for a few steps, but seldom for this many without one fall. */
    private static final int STEPS_OF_TOTALS = 10;

    private final List<Shipment> shipments;
    private final List<String> periods;
    private final Options layout;
    private final boolean isExact;
    private final boolean isCumulative;
    private final SortedMap<Integer, Double> returned = new TreeMap<>();
    private final SortedMap<Integer, Double> surviving = new TreeMap<>();
    private final List<String> reading = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * The columns that a shipment has lived through.
     *
     * @param shift what turns the place of one into a period of the calendar
     */
    private record Span(Shipment shipment, int from, int to, long shift) {}

    /**
     * Reads the whole table.
     *
     * @throws LineException for a row that cannot be right, or could mean two things
     */
    public WarrantyTable(Table table, Options options, Optional<Character> decimal) {
        ShipmentReader cells = new ShipmentReader(table, decimal);
        periods = cells.periods;
        isExact = options.get(AGES).equals("exact");
        reading.add("a warranty table, with returns in the k-th period failing "
                + (isExact ? "at exactly k" : "in (k - 1, k]"));
        if (cells.isTransposed) {
            reading.add("a column for each shipment");
        }
        shipments = cells.shipments;
        layout = options;
        isCumulative = options.get(RETURNS).equals("cumulative");
        if (isCumulative) {
            reading.add("running totals");
            shipments.stream().filter(Shipment::everFalls).findFirst().ifPresent(falling -> {
                throw falling.fault(
                        "has a running total that falls; correct it, or add " + flag(RETURNS, "per-period") + ".");
            });
        }
        Optional<long[]> places = Periods.ofRows(labels(), periods);
        String columns = options.get(COLUMNS);
        List<Span> spans;
        if (columns.equals(AS_SHOWN) ? showsAges(places) : columns.equals("ages")) {
            spans = byAge();
        } else {
            spans = places.isPresent() ? byCalendar(places.get()) : byPosition(columns.equals("periods"));
        }
        withoutPadding(spans).forEach(this::add);
        if (options.get(RETURNS).equals(AS_SHOWN) && mayBeTotals(table)) {
            throw new InputException("No shipment's returns ever fall, so they may be running totals; add "
                    + flag(RETURNS, "cumulative") + " if they are, or " + flag(RETURNS, "per-period") + " if not.");
        }
        if (!cells.leftOut.isEmpty()) {
            warnings.add(new Warning(
                    "summary-rows",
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

    public List<String> reading() {
        return List.copyOf(reading);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the layout as it was given, with one more option. */
    private String flag(Option<String> option, String value) {
        return Stream.concat(
                        layout.spec().arguments().stream()
                                .filter(given -> !given.key().equals(option.name()))
                                .map(Object::toString),
                        Stream.of(option.name() + "=" + value))
                .collect(Collectors.joining(", ", "--layout '" + LAYOUT + "(", ")'"));
    }

    private boolean mayBeTotals(Table table) {
        boolean isSaid = Stream.concat(table.titles().stream(), Stream.of(table.names()))
                .flatMap(row -> row.texts().stream())
                .anyMatch(text -> text.matches("(?is).*\\bcum(?:ul|\\b).*"));
        return shipments.stream().noneMatch(Shipment::everFalls)
                && shipments.stream().mapToLong(Shipment::stepsBetweenReturns).sum() >= (isSaid ? 1 : STEPS_OF_TOTALS);
    }

    /** Zeros that fill the table past the period of its latest return look just like periods that passed with none. */
    private List<Span> withoutPadding(List<Span> spans) {
        String choice = layout.get(ZEROS);
        // A running total cannot return to 0, but may be carried on into periods still to come.
        boolean mustBePadding = isCumulative
                && shipments.stream()
                        .anyMatch(each -> each.returnedLength() > 0 && each.returnedLength() < each.filledLength());
        ToIntFunction<Shipment> length =
                each -> (isCumulative && !mustBePadding ? each.differenced() : each).returnedLength();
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
            throw new InputException("The table has " + (isCumulative ? "totals" : "zeros")
                    + " after the period of its latest return; add "
                    + flag(ZEROS, "unreached") + " if those periods are still to come, or " + flag(ZEROS, "observed")
                    + " if they passed with no return.");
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
            throw new InputException("The columns could be calendar periods or ages; add " + flag(COLUMNS, "periods")
                    + " or " + flag(COLUMNS, "ages") + ".");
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
            warnings.add(new Warning(
                    "future-shipments",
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
            throw new InputException(
                    "The labels do not form an even run of periods; correct the slip or fill the gap, or add "
                            + flag(COLUMNS, "periods") + " if each row and column is one period after the last.");
        }
        return spans;
    }

    /** An empty cell among a span's columns is no return. */
    private void add(Span span) {
        Shipment shipment = isCumulative ? span.shipment().differenced() : span.shipment();
        int from = span.from();
        int to = span.to();
        if (shipment.returnedBefore(from) > 0) {
            throw shipment.fault("has returns before its first period; move them, or if the columns are ages add "
                    + flag(COLUMNS, "ages") + ".");
        }
        for (int column = from; column < to; column++) {
            if (shipment.returnedBefore(column + 1) > shipment.units()) {
                throw shipment.fault("has " + Text.count(shipment.units(), "unit") + ", but "
                        + Text.count(shipment.returnedBefore(column + 1), "return") + " by the column "
                        + Text.quote(periods.get(column))
                        + "; correct it, or for running totals add " + flag(RETURNS, "cumulative") + ".");
            }
            if (shipment.returns()[column] > 0) {
                returned.merge(column - from + 1, shipment.returns()[column], Double::sum);
            }
        }
        surviving.merge(to - from, shipment.units() - shipment.returnedBefore(to), Double::sum);
    }
}
