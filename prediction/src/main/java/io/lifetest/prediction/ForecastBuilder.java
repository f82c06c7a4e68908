package io.lifetest.prediction;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.PeriodCount;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Target;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a forecast: means from one ensemble, and medians and intervals from the same or another. */
final class ForecastBuilder {
    static final Option<String> INTERVAL =
            Option.choice("interval", "equal-tailed, or hpd for the shortest", "equal-tailed", "hpd");

    private final Fit fit;
    private final LawEnsemble laws;
    private final boolean shortest;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    private record Answer(Prediction prediction, Optional<PredictiveMean.Doubt> doubt, Set<FragileEnd> fragileEnds) {}

    ForecastBuilder(Fit fit, LawEnsemble laws, Options options) {
        this.fit = fit;
        this.laws = laws;
        this.shortest = options.get(INTERVAL).equals("hpd") && fit.request().bound() == Bound.BOTH;
    }

    ForecastBuilder note(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
        return this;
    }

    ForecastBuilder warn(Warning warning) {
        warnings.add(warning);
        return this;
    }

    Forecast failure() {
        return new Forecast(List.of(), diagnostics, warnings);
    }

    /** Predicts the targets in parallel, with quantiles from the given ensemble if there is one. */
    Forecast forecast(List<Target> targets, Optional<Ensemble> forIntervals) {
        List<Answer> answers = targets.parallelStream()
                .map(target -> answer(target, forIntervals))
                .toList();
        for (PredictiveMean.Doubt doubt : PredictiveMean.Doubt.values()) {
            long count = answers.stream()
                    .filter(answer -> answer.doubt().equals(Optional.of(doubt)))
                    .count();
            if (count > 0) {
                warn(doubt.kind.of(
                        "For " + count + " of " + Text.count(answers.size(), "prediction") + " ",
                        doubt.message + ". Use the median."));
            }
        }
        for (FragileEnd why : FragileEnd.values()) {
            long count = answers.stream()
                    .filter(answer -> answer.fragileEnds().contains(why))
                    .count();
            if (count > 0) {
                warn(why.kind.of(
                        "For " + count + " of " + Text.count(answers.size(), "prediction") + " an end of the interval ",
                        why.message + "; compare it with ",
                        Message.option("method", "bayes"),
                        "."));
            }
        }
        if (targets.stream()
                .anyMatch(target -> !(target instanceof HazardTarget
                        || target instanceof CountTarget
                        || target instanceof PeriodCount))) {
            note(new Diagnostic("simulatedRuns", "Simulated continuations", SimulatedPredictive.RUNS));
        }
        return new Forecast(answers.stream().map(Answer::prediction).toList(), diagnostics, warnings);
    }

    private Answer answer(Target target, Optional<Ensemble> forIntervals) {
        LawEnsemble own = laws.inGroup(target.group());
        Predictive centre = Predictive.of(target, own, fit.request());
        Predictive spread = forIntervals
                .map(ensemble -> Predictive.of(target, ensemble.inGroup(target.group()), fit.request()))
                .orElse(centre);
        double level = fit.request().level();
        PredictiveMean mean = PredictiveMean.of(target, centre, own, fit.status() == Fit.Status.BOUNDARY);
        Interval interval = shortest ? spread.shortest(level) : spread.equalTailed(level);
        return new Answer(
                Prediction.of(target, spread.quantile(0.5), interval)
                        .withSources(
                                new Prediction.Sources(forIntervals.orElse(laws).name(), laws.name()))
                        .withMean(mean.value())
                        .withChance(centre instanceof TimeMixture ? centre.chance() : spread.chance()),
                mean.doubt(),
                forIntervals.isPresent() && spread instanceof TimeMixture mixture
                        ? FragileEnd.of(
                                mixture,
                                forIntervals.get(),
                                interval,
                                fit.request().bound(),
                                centre.chance() == 1)
                        : Set.of());
    }
}
