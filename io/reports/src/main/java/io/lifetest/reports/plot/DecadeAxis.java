package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis over logarithms with ticks at round numbers. JFreeChart's own labels fractional powers of ten. */
final class DecadeAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    DecadeAxis(String label) {
        super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double decades = getRange().getLength();
        double[] multiples = decades < 0.6
                ? new double[] {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9}
                : decades < 2.7 ? new double[] {1, 2, 5} : new double[] {1};
        int stride = 1 + (int) (decades / 7);
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return IntStream.rangeClosed((int) Math.floor(getLowerBound()), (int) Math.ceil(getUpperBound()))
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(multiples).map(multiple -> multiple * Math.pow(10, power)))
                .filter(value -> getRange().contains(Math.log10(value)))
                .mapToObj(value -> new NumberTick(Math.log10(value), Text.number(value, 3), anchor, anchor, 0))
                .toList();
    }
}
