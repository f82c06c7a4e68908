package io.lifetest.reports.content;

import io.lifetest.api.model.Law;
import io.lifetest.laws.Shapes;
import io.lifetest.laws.properties.Moments;
import java.util.List;

/** The figures that sum up a law. One that does not exist is infinite or NaN. */
record LawProperties(List<Property> figures, String hazardShape) {
    record Property(String key, String label, double value) {
        String text(int digits) {
            return Double.isFinite(value)
                    ? Format.significant(Math.abs(value) < 1e-9 && key.equals("skewness") ? 0 : value, digits)
                    : "does not exist";
        }
    }

    static LawProperties of(Law law) {
        Moments moments = new Moments(law);
        return new LawProperties(
                List.of(
                        new Property("mean", "Mean", law.mean()),
                        new Property("standardDeviation", "Std. deviation", moments.standardDeviation()),
                        new Property("skewness", "Skewness", moments.standardised(3)),
                        new Property("kurtosis", "Kurtosis", moments.standardised(4)),
                        new Property("entropy", "Entropy", moments.entropy()),
                        new Property("mode", "Mode", Shapes.mode(law))),
                Shapes.ofHazard(law));
    }

    void write(Json json) {
        figures.forEach(figure -> json.put(figure.key(), figure.value()));
        json.put("hazardShape", hazardShape);
    }
}
