package io.lifetest.assessment;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.plans.Bootstrap;
import io.lifetest.support.estimation.Refitting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Likelihood-ratio tests between families of which one holds the other. No family declares that: the wider is fitted to exact
 * frequencies from several laws of the narrower, and must reproduce them all.
 */
final class FamilyNesting {
    private static final int CELLS = 20;
    private static final double WIDEST_LOG_ODDS = 7;
    private static final double UNITS = 1000;
    private static final double MOST_SHORTFALL = 1e-3;
    /** A limit, such as the generalised gamma's lognormal, can lie past the range of doubles. This is a divergence of 5e-5. */
    private static final double MOST_SHORTFALL_AT_LIMIT = 0.05;

    private static final double STEP = 1.2;

    private final FitMethod method;
    private final int replicates;

    /** Takes the tests to simulate where the χ² law does not hold. */
    FamilyNesting(FitMethod method, int replicates) {
        this.method = method;
        this.replicates = replicates;
    }

    List<LikelihoodRatio> among(List<Candidate> candidates) {
        List<Candidate> bySize = candidates.stream()
                .sorted(Comparator.comparingInt(Candidate::freeParameters))
                .toList();
        return bySize.stream()
                .filter(narrower -> narrower.fit().status() == Fit.Status.CONVERGED)
                .flatMap(narrower -> bySize.stream()
                        .filter(wider -> wider.freeParameters() > narrower.freeParameters())
                        .flatMap(wider -> test(narrower, wider).stream()))
                .toList();
    }

    private Optional<LikelihoodRatio> test(Candidate narrower, Candidate wider) {
        Law fitted = narrower.fit().law().orElseThrow();
        Model model = wider.fit().request().model();
        boolean isInterior = model.movingSupport().size()
                <= narrower.fit().request().model().movingSupport().size();
        for (double step : new double[] {STEP, -STEP, 0}) {
            Law law = fitted;
            for (int index : narrower.fit().request().model().freeIndices()) {
                law = Probe.moved(law, index, step);
            }
            Optional<Fit> match = match(model, law);
            if (match.isEmpty()) {
                return Optional.empty();
            }
            isInterior &= match.get().status() == Fit.Status.CONVERGED;
        }
        LikelihoodRatio test = LikelihoodRatio.of(narrower, wider);
        return Optional.of(isInterior ? test : test.onBoundary(simulated(test)));
    }

    private Optional<Fit> match(Model wider, Law law) {
        Sample.Builder cells = Sample.builder();
        double best = 0;
        double from = law.support().lower() < 0 ? Double.NEGATIVE_INFINITY : 0;
        for (int cell = 0; cell <= CELLS; cell++) {
            double to = cell == CELLS
                    ? Double.POSITIVE_INFINITY
                    : law.quantile(1 / (1 + Math.exp(WIDEST_LOG_ODDS * (1 - 2.0 * cell / (CELLS - 1)))));
            if (to > from) {
                double logChance = law.logProbability(from, to);
                cells.add(Observation.between(from, to).times(UNITS * Math.exp(logChance)));
                best += UNITS * Math.exp(logChance) * logChance;
                from = to;
            }
        }
        double exact = best;
        try {
            return Optional.of(method.fit(FitRequest.of(wider, cells.build()).withoutUncertainty()))
                    .filter(fit -> exact - fit.logLikelihood().orElse(Double.NaN)
                            < (fit.status() == Fit.Status.BOUNDARY ? MOST_SHORTFALL_AT_LIMIT : MOST_SHORTFALL));
        } catch (InputException outsideSupport) {
            return Optional.empty();
        }
    }

    private OptionalDouble simulated(LikelihoodRatio test) {
        FitRequest narrower = test.narrower().fit().request().withoutUncertainty();
        FitRequest wider = test.wider().fit().request().withoutUncertainty();
        List<Double> statistics = Bootstrap.parametric(narrower.sample(), narrower.plan())
                .map(rerun -> Refitting.repeatedly(
                        replicates,
                        narrower,
                        rerun,
                        test.narrower().fit().law().orElseThrow(),
                        sample -> Optional.of(2 * (logLikelihood(wider, sample) - logLikelihood(narrower, sample)))
                                .filter(Double::isFinite)))
                .orElse(List.of());
        // Every test whose wider fit ends on the boundary gives 0, but for rounding.
        long further = statistics.stream()
                .filter(other -> other > test.statistic() - MOST_SHORTFALL)
                .count();
        return 2 * statistics.size() > replicates
                ? OptionalDouble.of((further + 1.0) / (statistics.size() + 1))
                : OptionalDouble.empty();
    }

    private double logLikelihood(FitRequest request, Sample sample) {
        return method.fit(request.withSample(sample)).logLikelihood().orElse(Double.NaN);
    }
}
