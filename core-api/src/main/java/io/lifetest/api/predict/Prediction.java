package io.lifetest.api.predict;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Interval;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What is expected of one {@link Target}.
 *
 * @param mean absent if the predictive law has none
 */
public record Prediction(double median, OptionalDouble mean, Interval interval, List<Warning> warnings) {
    public Prediction {
        warnings = List.copyOf(warnings);
    }
}
