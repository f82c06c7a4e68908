package io.lifetest.assessment.curves;

import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/**
 * One function of some laws, with no data.
 *
 * @param usualHeight what every curve stays below at its law's quartiles and at 90%, though it may be infinite at an end
 */
@API(status = API.Status.EXPERIMENTAL)
public record LawCurves(List<Curve> curves, double usualHeight) {
    public LawCurves {
        curves = List.copyOf(curves);
    }

    public static LawCurves ofDensity(List<Law> laws, double[] times) {
        return of(laws, times, Law::density);
    }

    public static LawCurves ofHazard(List<Law> laws, double[] times) {
        return of(laws, times, Law::hazard);
    }

    /** Returns times between which most of each law's failures lie. */
    public static Interval span(List<Law> laws) {
        double from = laws.stream()
                .mapToDouble(law -> law.support().lower() < 0
                        ? law.quantile(0.005)
                        : law.support().lower())
                .min()
                .orElseThrow();
        return new Interval(
                from,
                laws.stream()
                        .mapToDouble(LawCurves::lastTime)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(from + 1));
    }

    /** A heavy tail would squeeze the rest against the axis. */
    private static double lastTime(Law law) {
        double failing = 1 - law.shareNeverFailing();
        return Math.min(
                law.quantile(0.98 * failing),
                law.quantile(0.5 * failing) + 4 * (law.quantile(0.75 * failing) - law.quantile(0.25 * failing)));
    }

    /** At the very start of a support a law gives 0, whatever its limit there is. */
    private static LawCurves of(List<Law> laws, double[] times, ToDoubleBiFunction<Law, Double> function) {
        return new LawCurves(
                laws.stream()
                        .map(law -> Curve.of(
                                times,
                                time -> time == law.support().lower() ? Double.NaN : function.applyAsDouble(law, time)))
                        .toList(),
                laws.stream()
                        .flatMapToDouble(law -> DoubleStream.of(0.25, 0.5, 0.75, 0.9)
                                .map(share -> function.applyAsDouble(law, law.quantile(share))))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY));
    }
}
