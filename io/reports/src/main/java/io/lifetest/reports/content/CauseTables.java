package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.assessment.IncidenceCurve;
import io.lifetest.assessment.Residuals;
import io.lifetest.structures.CauseModel;
import io.lifetest.structures.CauseSamples;
import io.lifetest.structures.Causes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    void addTo(Table heading) {
        heading.row("Causes", Causes.ASSUMPTION);
    }

    Table failures(Fit fit) {
        Sample sample = fit.request().sample();
        List<Cause> causes = causes(fit);
        boolean isMasked = causes.stream().anyMatch(cause -> cause.suspected() > 0);
        boolean isPooled = !Residuals.areNeeded(sample);
        Table table = new Table(2)
                .row("Cause", "Model", "Failures")
                .append(Stream.of("Suspect in").filter(title -> isMasked))
                .append(Stream.of("Incidence by " + Text.number(sample.lastTime(), 6), "Aalen-Johansen")
                        .filter(title -> isPooled));
        causes.forEach(cause -> table.row(cause.name(), cause.model(), Text.number(cause.failures(), 8))
                .append(Stream.of(Text.number(cause.suspected(), 8)).filter(cell -> isMasked))
                .append(Stream.of(Format.decimals(cause.fitted(), 4), Format.decimals(cause.observed(), 4))
                        .filter(cell -> isPooled)));
        return table;
    }

    void write(Json json, Fit fit) {
        writeAssumption(json)
                .objects(
                        "causes",
                        causes(fit),
                        (Cause cause) -> json.put("name", cause.name())
                                .put("model", cause.model())
                                .put("failures", cause.failures())
                                .put("masked", cause.suspected())
                                .put("incidence", cause.fitted())
                                .put("aalenJohansen", cause.observed()));
    }

    static Json writeAssumption(Json json) {
        return json.put("assumption", Causes.ASSUMPTION);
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
