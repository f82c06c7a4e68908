package io.lifetest.reports.plot;

import io.lifetest.api.Domain;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The pointwise intervals of a fit's survival. Both edges are drawn even under a one-sided bound, and each is then such a bound.
 *
 * @param method the one that made the fit
 */
record SurvivalBand(Fit fit, FitMethod method) {
    private static final int DRAWS = 2000;

    /** Returns words such as "pointwise 95% band". */
    String name() {
        String level = Text.number(100 * fit.request().confidence(), 10) + "%";
        return fit.request().bound() == Bound.BOTH
                ? "pointwise " + level + " band"
                : "pointwise one-sided " + level + " bounds";
    }

    /** Returns the lower ends and the upper, with NaN where there is none. */
    double[][] at(double[] times, DataPlots data) {
        List<Optional<Interval>> band =
                fit.draws().map(draws -> ofDraws(draws, times, data)).orElseGet(() -> ofRefit(times, data));
        return Stream.<ToDoubleFunction<Interval>>of(Interval::low, Interval::high)
                .map(end -> band.stream()
                        .mapToDouble(ends -> ends.map(end::applyAsDouble).orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
    }

    private List<Optional<Interval>> ofDraws(Draws draws, double[] times, DataPlots data) {
        List<Law> laws =
                Arrays.stream(draws.resample(DRAWS)).mapToObj(draws::law).toList();
        int outside = (int) (laws.size() * (1 - fit.request().level()) / 2);
        return Arrays.stream(times)
                .mapToObj(time -> laws.stream()
                        .mapToDouble(law -> data.survival(law, time))
                        .sorted()
                        .toArray())
                .map(sorted -> Optional.of(new Interval(sorted[outside], sorted[sorted.length - 1 - outside])))
                .toList();
    }

    private List<Optional<Interval>> ofRefit(double[] times, DataPlots data) {
        FitRequest request = fit.request()
                .withBound(Bound.BOTH)
                .withLevel(fit.request().level())
                .withQuantities(Arrays.stream(times)
                        .mapToObj(time -> Quantity.of("survival", Domain.UNIT, law -> data.survival(law, time)))
                        .toList());
        Function<FitRequest, List<Optional<Interval>>> intervals = asked ->
                method.fit(asked).quantities().stream().map(Estimate::interval).toList();
        boolean isExact = method.intervals().stream()
                .filter(IntervalTrait.EXACT::isOf)
                .anyMatch(kind -> fit.interval().map(Spec::name).equals(Optional.of(kind.id())));
        boolean mayBeOpen =
                fit.status() == Fit.Status.BOUNDARY || request.sample().has(DataFeature.CUTOFFS);
        return intervals.apply(method.intervalThat(mayBeOpen ? IntervalTrait.FINDS_OPEN_ENDS : IntervalTrait.QUICK)
                .filter(quicker -> !isExact)
                .map(request::withInterval)
                .orElse(request));
    }
}
