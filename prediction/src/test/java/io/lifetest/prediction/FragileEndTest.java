package io.lifetest.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FragileEndTest {
    private static final List<Target> LAST =
            List.of(HazardTarget.withdrawn(0.614, 2, 2), HazardTarget.withdrawn(1.06, 2, 2));

    /** The fitted hazard overflows at 1516, which is no end of anything. */
    @Test
    void anEndOutOfRangeIsNotGivenAsWhereTheNumbersRanOut() {
        Forecast forecast = Forecasts.forecast("ml", "calibrated", Forecasts.request("fwd"), LAST);
        assertThat(forecast.predictions()).allSatisfy(prediction -> {
            assertThat(prediction.interval().high()).isInfinite();
            assertThat(prediction.sources()).contains(new Prediction.Sources("calibrated", "plug-in"));
        });
        assertThat(Forecasts.codes(forecast)).contains("end-not-found", "end-rests-on-few-refits");
    }

    @Test
    void anEndFromBoundaryRefitsSaysSo() {
        assertThat(Forecasts.codes(
                        Forecasts.forecast("ml", "calibrated(replicates=99)", Forecasts.request("nh"), LAST)))
                .contains("end-rests-on-boundary-refits");
    }

    @Test
    void aPivotalEndIsSharedByManyRefits() {
        assertThat(Forecasts.forecast("ml", "calibrated", Forecasts.request("exponential"), LAST)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aCalibrationReportsItsRefits() {
        List<String> heard = new ArrayList<>();
        Forecasts.forecast(
                "ml",
                "calibrated(replicates=20)",
                Forecasts.request("exponential")
                        .withMonitor((steps, done, total) -> heard.add(done + " of " + total + " " + steps)),
                LAST);
        assertThat(heard).hasSize(21).startsWith("0 of 20 refits").endsWith("20 of 20 refits");
    }
}
