package io.lifetest.assessment.curves;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.assessment.Residuals;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A point for each row of a sample under effects, or for some hundreds of many. A failure between inspections lies halfway. */
@API(status = API.Status.EXPERIMENTAL)
public record Units(Curve failed, Curve running) {
    /** Returns the Cox–Snell residuals against a number of each group. */
    static Units ofResiduals(Law law, Sample sample, IntToDoubleFunction place) {
        List<Observation> residuals =
                Residuals.coxSnell(law, Sample.of(thinned(sample))).observations();
        // A unit withdrawn long before any could fail says nothing, and would squash the rest.
        double floor = residuals.stream()
                        .filter(Observation::isFailure)
                        .mapToDouble(Units::time)
                        .min()
                        .orElse(0)
                / 10;
        return of(residuals.stream().filter(row -> time(row) >= floor).toList(), place, Units::time);
    }

    /** Returns the Cox–Snell residuals against each group's fitted median. */
    public static Units ofResiduals(Law law, Sample sample) {
        return ofResiduals(law, sample, group -> law.inGroup(group).quantile(0.5));
    }

    static Units of(List<Observation> rows, IntToDoubleFunction place, ToDoubleFunction<Observation> height) {
        ToDoubleFunction<Observation> x = row -> place.applyAsDouble(row.group());
        return new Units(
                Curve.of(rows.stream().filter(Observation::isFailure).toList(), x, height),
                Curve.of(rows.stream().filter(row -> !row.isFailure()).toList(), x, height));
    }

    /** The two kinds are thinned apart, so that rare failures all stay. */
    static List<Observation> thinned(Sample sample) {
        return Stream.of(true, false)
                .flatMap(failed ->
                        Curve.thinned(sample.observations().stream()
                                        .filter(row -> row.isFailure() == failed)
                                        .toList())
                                .stream())
                .toList();
    }

    static double time(Observation row) {
        return !row.isFailure()
                ? row.lower()
                : Double.isFinite(row.lower()) ? row.lower() / 2 + row.upper() / 2 : row.upper();
    }
}
