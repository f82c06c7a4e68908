package io.lifetest.support.likelihood;

import io.lifetest.api.Domain;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.laws.Scaling;
import io.lifetest.laws.Scalings;
import io.lifetest.laws.StartingValues;
import io.lifetest.support.objective.Block;
import io.lifetest.support.objective.Hints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hints that hold for any criterion of a model and a sample. */
class SampleHints implements Hints {
    private static final int LABEL_TRIALS = 12;

    final Model model;
    final Sample sample;

    SampleHints(SampleObjective objective) {
        this.model = objective.model();
        this.sample = objective.sample();
    }

    @Override
    public List<double[]> starts() {
        return sample.failures() > 0 ? model.family().startingValues(sample) : List.of();
    }

    @Override
    public List<double[]> guesses(ToDoubleFunction<double[]> score) {
        return StartingValues.guess(model, sample, score);
    }

    @Override
    public boolean startsSuffice() {
        return model.components().size() > 1;
    }

    @Override
    public Optional<double[]> quickStart(ToDoubleFunction<double[]> score) {
        List<double[]> declared = starts();
        return (declared.isEmpty() ? inUnitOfData(score) : Optional.of(declared.get(0)))
                .or(() -> StartingValues.quickGuess(model, sample, score));
    }

    @Override
    public boolean isLikelihood() {
        return false;
    }

    @Override
    public double events() {
        return sample.failures();
    }

    @Override
    public boolean hasLikeComponents() {
        return IntStream.range(0, LABEL_TRIALS)
                .mapToObj(trial -> Probe.law(model, trial).values())
                .anyMatch(values -> !Arrays.equals(inLabelOrder(values), values));
    }

    @Override
    public double[] inLabelOrder(double[] values) {
        return model.inLabelOrder(values);
    }

    @Override
    public List<Parameter> movingSupport() {
        return model.movingSupport();
    }

    /** Only a density at an exact time can be unbounded, and at time 0 it can be so far from any peak. */
    @Override
    public Spikes spikes() {
        if (exactFailures().findAny().isEmpty()) {
            return Spikes.NONE;
        }
        return sample.firstFailure() == 0 ? Spikes.REMOTE : Spikes.POSSIBLE;
    }

    @Override
    public List<Limit> limits() {
        return model.family().limits();
    }

    @Override
    public List<Warning> explain(Fit.Status status, List<Edge> edges, double[] values) {
        return model.regression()
                .map(regression ->
                        new EffectWarnings(model, sample, regression).of(status, edges, values, slacks().isPresent()))
                .orElse(List.of());
    }

    @Override
    public double typicalTime() {
        return sample.typicalTime();
    }

    @Override
    public List<Block> blocks() {
        return model.components().stream().map(Blocks::of).toList();
    }

    final Stream<Observation> exactFailures() {
        return sample.observations().stream().filter(row -> row.kind() == Observation.Kind.EXACT);
    }

    /** Returns values that are all 1 in the data's own unit of time, if each parameter follows that unit by a power. It tries no others. */
    private Optional<double[]> inUnitOfData(ToDoubleFunction<double[]> score) {
        double[] values = model.fixedValues();
        boolean isPlain = sample.isPlain()
                && model.freeIndices().length == values.length
                && model.movingSupport().isEmpty()
                && model.widestSupport().lower() == 0;
        List<Scaling> scalings = isPlain ? Scalings.withTime(model.family()) : List.of();
        double logUnit = -Math.log(sample.crudeRate());
        for (int i = 0; i < scalings.size(); i++) {
            Domain domain = model.parameters().get(i).domain();
            // A real shape of 0 is often a limit that the formula leaves undefined.
            if (scalings.get(i).by().isPresent() || domain.isReal()) {
                return Optional.empty();
            }
            values[i] = domain.fromUnconstrained(scalings.get(i).power() * logUnit);
        }
        return scalings.isEmpty() || !Double.isFinite(score.applyAsDouble(values))
                ? Optional.empty()
                : Optional.of(values);
    }
}
