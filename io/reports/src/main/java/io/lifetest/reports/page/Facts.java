package io.lifetest.reports.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Labels with their values, one to a line. */
public final class Facts {
    /** One without a label goes on from the one before. */
    public record Fact(Cell label, Cell value) {}

    private final Optional<Cell> heading;
    private final List<Fact> lines = new ArrayList<>();

    public Facts() {
        heading = Optional.empty();
    }

    public Facts(Cell heading) {
        this.heading = Optional.of(heading);
    }

    /** Takes the {@link Cell#of pieces} of the value. */
    public Facts add(Object label, Object... pieces) {
        lines.add(new Fact(Cell.of(label), Cell.of(pieces)));
        return this;
    }

    public Facts goOn(Object... pieces) {
        return add(Cell.BLANK, pieces);
    }

    public Optional<Cell> heading() {
        return heading;
    }

    public List<Fact> lines() {
        return List.copyOf(lines);
    }
}
