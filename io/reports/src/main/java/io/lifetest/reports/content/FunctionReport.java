package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Spec;
import io.lifetest.laws.properties.Moments;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** One function of a law at many points, and nothing else. */
public record FunctionReport(Law law, String function, List<Double> points) implements Content {
    private record Kind(String id, String summary, ToDoubleBiFunction<Law, Double> value) implements Described {}

    private static final List<Kind> FUNCTIONS = List.of(
            of("density", Law::density),
            of("log-density", Law::logDensity),
            of("cdf", Law::cdf),
            of("log-cdf", Law::logCdf),
            of("survival", Law::survival),
            of("log-survival", Law::logSurvival),
            of("hazard", Law::hazard),
            of("quantile", (law, share) -> timeAt(law, -Math.log1p(-share))),
            of(
                    "inverse-log-cdf",
                    (law, log) -> timeAt(law, log < -1 ? -Math.log1p(-Math.exp(log)) : -Math.log(-Math.expm1(log)))),
            of("inverse-survival", (law, share) -> timeAt(law, -Math.log(share))),
            of("inverse-log-survival", (law, log) -> timeAt(law, -log)),
            of("moment", (law, order) -> new Moments(law).raw(order)));

    public FunctionReport {
        Spec.parse(function).select("function", FUNCTIONS);
    }

    @Override
    public List<Warning> warnings() {
        return law.warnings();
    }

    @Override
    public void print(PrintWriter out) {
        Arrays.stream(values()).mapToObj(Text::number).forEach(out::println);
    }

    @Override
    public void write(Json json) {
        json.put("model", law.toString()).put("function", function).numbers("values", values());
    }

    private double[] values() {
        Kind chosen = Spec.parse(function).select("function", FUNCTIONS);
        return points.stream()
                .mapToDouble(point -> chosen.value().applyAsDouble(law, point))
                .toArray();
    }

    private static Kind of(String id, ToDoubleBiFunction<Law, Double> value) {
        return new Kind(id, id, value);
    }

    /** A probability outside its range has no quantile. */
    private static double timeAt(Law law, double hazard) {
        return hazard >= 0 ? law.timeAtCumulativeHazard(hazard) : Double.NaN;
    }
}
