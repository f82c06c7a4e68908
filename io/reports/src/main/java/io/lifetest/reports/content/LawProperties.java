package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.model.Law;
import io.lifetest.laws.Shapes;
import io.lifetest.laws.properties.Moments;
import io.lifetest.reports.page.Cell;
import java.util.List;

/** The figures that sum up a law. One that does not exist is infinite or NaN. */
record LawProperties(List<Property> figures, String hazardShape) {
    /** Takes the size below which its value is rounding error, and is shown as 0. */
    record Property(String key, String label, double value, double noise) {
        Property(String key, String label, double value) {
            this(key, label, value, 0);
        }

        Cell cell() {
            return Double.isFinite(value)
                    ? significant(Math.abs(value) < noise ? 0 : value, DistReport.DIGITS)
                    : new Cell.Absent("does not exist");
        }
    }

    static LawProperties of(Law law) {
        Moments moments = new Moments(law);
        return new LawProperties(
                List.of(
                        new Property("mean", "Mean", law.mean()),
                        new Property("standardDeviation", "Std. deviation", moments.standardDeviation()),
                        new Property("skewness", "Skewness", moments.standardised(3), 1e-9),
                        new Property("kurtosis", "Kurtosis", moments.standardised(4)),
                        new Property("entropy", "Entropy", moments.entropy()),
                        new Property("mode", "Mode", Shapes.mode(law))),
                Shapes.ofHazard(law));
    }
}
