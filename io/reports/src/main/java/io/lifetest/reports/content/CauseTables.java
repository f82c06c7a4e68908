package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.rounded;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.assessment.IncidenceCurve;
import io.lifetest.assessment.Residuals;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.structures.CauseModel;
import io.lifetest.structures.CauseSamples;
import io.lifetest.structures.Causes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a report says of a model's causes of failure. */
record CauseTables(CauseModel model) {
    static Optional<CauseTables> of(LifetimeDistribution family) {
        return family instanceof CauseModel causes ? Optional.of(new CauseTables(causes)) : Optional.empty();
    }

    /** Names the causes that a failure may have had, as a data file does. */
    static String text(Observation row, List<String> names) {
        return row.isFailure() && row.suspects().isEmpty()
                ? CauseSet.UNKNOWN
                : row.suspects().describe(names);
    }

    static Facts addAssumption(Facts heading) {
        return heading.add("Causes", Causes.ASSUMPTION);
    }

    static Values assumption() {
        return new Values().put("assumption", Causes.ASSUMPTION);
    }

    Table failures(Fit fit) {
        List<Cause> causes = causes(fit);
        return columns(fit.request().sample(), causes).table(causes);
    }

    Values values(Fit fit) {
        List<Cause> causes = causes(fit);
        return assumption().list("causes", causes, columns(fit.request().sample(), causes)::values);
    }

    private static Columns<Cause> columns(Sample sample, List<Cause> causes) {
        boolean isPooled = !Residuals.areNeeded(sample);
        return new Columns<Cause>(2)
                .add("name", "Cause", Cause::name)
                .add("model", "Model", cause -> Cell.spec(cause.model()))
                .add("failures", "Failures", cause -> rounded(cause.failures(), 8))
                .add("masked", "Suspect in", cause -> rounded(cause.suspected(), 8))
                .onlyIf(causes.stream().anyMatch(cause -> cause.suspected() > 0))
                .add(
                        "incidence",
                        Cell.of("Incidence by ", rounded(sample.lastTime(), 6)),
                        cause -> decimals(cause.fitted(), 4))
                .onlyIf(isPooled)
                .add("aalenJohansen", "Aalen-Johansen", cause -> decimals(cause.observed(), 4))
                .onlyIf(isPooled);
    }

    /** The incidences are by the last time on record, and NaN under effects or cut-offs, where the units have no one law. */
    private record Cause(
            String name, String model, double failures, double suspected, double fitted, double observed) {}

    private List<Cause> causes(Fit fit) {
        Sample sample = fit.request().sample();
        int count = model.causeNames().size();
        double[] known = new double[count];
        double[] suspected = new double[count];
        for (Observation row : sample.observations()) {
            int[] suspects = row.suspectsAmong(count).numbers();
            for (int cause : suspects) {
                (suspects.length == 1 ? known : suspected)[cause - 1] += row.weight();
            }
        }
        Optional<Law> law = fit.law().filter(any -> !Residuals.areNeeded(sample));
        Optional<IncidenceCurve> curve = law.map(own -> IncidenceCurve.of(CauseSamples.unmasked(sample, own), count));
        // The likelihood is unbounded, and so not given, when a cause with failures has no law.
        Optional<double[]> fitted = curve.filter(any -> fit.logLikelihood().isPresent())
                .map(own -> own.expected(law.orElseThrow(), sample.lastTime()));
        return IntStream.range(0, count)
                .mapToObj(i -> new Cause(
                        model.causeNames().get(i),
                        model.baselines().get(i).toString(),
                        known[i],
                        suspected[i],
                        fitted.map(all -> all[i]).orElse(Double.NaN),
                        curve.filter(any -> Arrays.stream(known).sum() > 0)
                                .map(own -> own.last(i + 1))
                                .orElse(Double.NaN)))
                .toList();
    }
}
