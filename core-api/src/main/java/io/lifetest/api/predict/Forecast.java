package io.lifetest.api.predict;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Diagnostic;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The result of a predictor.
 *
 * @param predictions one for each target, in order; none if the predictor failed, and the warnings then say why
 */
@API(status = API.Status.STABLE)
public record Forecast(List<Prediction> predictions, List<Diagnostic> diagnostics, List<Warning> warnings) {
    public Forecast {
        predictions = List.copyOf(predictions);
        diagnostics = List.copyOf(diagnostics);
        warnings = List.copyOf(warnings);
    }
}
