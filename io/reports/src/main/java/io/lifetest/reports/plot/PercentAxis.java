package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** The vertical axis of probability paper, with ticks at round percentages. */
final class PercentAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    /** Where two would crowd each other, the earlier is kept. */
    private static final double[] PERCENTS = {
        10, 1, 50, 90, 99, 0.1, 0.01, 0.001, 1e-4, 1e-5, 99.9, 5, 20, 2, 70, 30, 0.5, 0.2, 0.05, 0.02, 95, 80, 40, 3,
        99.99
    };

    private static final double LEAST_GAP = 0.055;

    private final double[] places;

    /** Takes the place of a cumulative hazard. */
    PercentAxis(String label, DoubleUnaryOperator paper) {
        super(label);
        places = Arrays.stream(PERCENTS)
                .map(percent -> paper.applyAsDouble(-Math.log1p(-percent / 100)))
                .toArray();
    }

    static Stream<Double> percents() {
        return Arrays.stream(PERCENTS).boxed();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<NumberTick> ticks = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            double place = places[i];
            if (getRange().contains(place)
                    && ticks.stream()
                            .allMatch(tick -> Math.abs(tick.getValue() - place)
                                    > LEAST_GAP * getRange().getLength())) {
                ticks.add(new NumberTick(
                        place, Text.number(PERCENTS[i]), TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0));
            }
        }
        return ticks;
    }
}
