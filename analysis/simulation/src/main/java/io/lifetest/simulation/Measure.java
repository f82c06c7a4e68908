package io.lifetest.simulation;

import io.lifetest.api.InputException;
import java.util.Arrays;
import org.apiguardian.api.API;

/** What a study measures. For a prediction, an error is the prediction less the value that came about. */
@API(status = API.Status.EXPERIMENTAL)
public enum Measure {
    MEAN("mean", "Mean"),
    BIAS("bias", "Bias"),
    RELATIVE_ABSOLUTE_BIAS("relativeAbsoluteBias", "Rel. abs. bias"),
    MSE("mse", "MSE"),
    RMSE("rmse", "RMSE"),
    MEDIAN("median", "Median"),
    MEDIAN_ABSOLUTE_ERROR("medianAbsoluteError", "Median abs. error"),
    COVERAGE("coverage", "Coverage"),
    LENGTH("length", "Length"),
    MEDIAN_LENGTH("medianLength", "Median length"),
    DURATION("duration", "Duration"),
    FAILURES("failures", "Failures");

    private final String key;
    private final String title;

    Measure(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /**
     * Returns the measure that has this key in JSON.
     *
     * @throws InputException if none has
     */
    public static Measure withKey(String key) {
        return Arrays.stream(values())
                .filter(measure -> measure.key.equals(key.strip()))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "measure",
                        key,
                        Arrays.stream(values()).map(Measure::key).toList()));
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }
}
