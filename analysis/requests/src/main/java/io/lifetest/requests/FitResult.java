package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Question;
import io.lifetest.data.DataSet;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A fit, with the data and the method behind it. */
@API(status = API.Status.EXPERIMENTAL)
public record FitResult(DataSet data, Fit fit, Estimation estimation, Catalog catalog) {
    /**
     * Returns the estimate of a parameter, or of a quantity under the spec that asked for it.
     *
     * @throws InputException if there is no such name
     */
    public Estimate estimate(String name) {
        List<Estimate> all = Stream.concat(fit.parameters().stream(), fit.quantities().stream())
                .toList();
        return all.stream()
                .filter(estimate -> estimate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "parameter or quantity",
                        name,
                        all.stream().map(Estimate::name).toList()));
    }

    /** Predicts a target, such as {@code order(n=10)}, with the predictor that suits the method. */
    public PredictionResult predict(String target) {
        Question question = catalog.question(target);
        if (question.concernsRunningTest()) {
            throw InputException.of(
                    "This fit takes the test as ended; ask ",
                    Message.analysis("predict"),
                    " about one that is still running.");
        }
        String predictor = catalog.defaultPredictor(estimation.spec());
        return predict(question, question.pose(data.sample(), data.plan()), predictor, catalog.predictor(predictor));
    }

    PredictionResult predict(Question question, Question.Posed posed, String spec, PredictionMethod predictor) {
        return new PredictionResult(this, question, posed, spec, estimation.predict(fit, predictor, posed.targets()));
    }

    @Override
    public String toString() {
        return fit.toString();
    }
}
