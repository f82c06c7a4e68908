package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Regression;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Spec;
import io.lifetest.expressions.RowHazards;
import io.lifetest.likelihood.composer.HazardLikelihood;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A family under {@link Effects}: the baseline's parameters, and then a coefficient for each term. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class EffectModel implements LifetimeDistribution, Regression {
    private static final double[] ONE_STEP = {0};
    private static final int MOST_REMEMBERED = 1000;

    private final Effects effects;
    private final Model baseline;
    private final StressHistory history;
    private final Design design;
    private final int size;
    private final List<Parameter> parameters;
    private final int[] varying;
    private final EffectStarts starts;
    private final RowHazards hazards;

    /** The time up to which no unit can fail, whatever the parameters are. */
    private final double origin;

    private final boolean hasSinglePeak;
    private final Map<List<Spec.Argument>, Design.Row> rows = new ConcurrentHashMap<>();

    /** Takes the coefficients' fixed values, with NaN for a free one. */
    EffectModel(Effects effects, Model baseline, StressHistory history, Design design, double[] held) {
        this.effects = effects;
        this.baseline = baseline;
        this.history = history;
        this.design = design;
        this.size = baseline.parameters().size();
        this.varying = IntStream.range(0, size).filter(design::actsOn).toArray();
        this.parameters = parametersOf(baseline, design);
        this.starts = new EffectStarts(baseline, design, history, held);

        int[] targets =
                IntStream.range(0, design.targets()).filter(design::actsOn).toArray();
        this.hazards = RowHazards.of(baseline.family(), targets);
        this.origin = Model.of(baseline.family()).widestSupport().lower() < 0 ? Double.NEGATIVE_INFINITY : 0;
        // A linear location keeps a log-concave likelihood so.
        this.hasSinglePeak = baseline.family().hasSinglePeak()
                && history.isConstant()
                && targets.length == 1
                && TargetProbe.movesLogLocation(Model.of(baseline.family()), targets[0]);
    }

    /** Returns the effects behind a model, if it has any. */
    public static Optional<EffectModel> of(Model model) {
        return model.family() instanceof EffectModel own ? Optional.of(own) : Optional.empty();
    }

    /** Names any model, with its effects if it is one under conditions. */
    public static String nameOf(Model model) {
        return model + qualifierOf(model);
    }

    /** Returns what follows a model's spec in its {@link #nameOf name}. */
    public static String qualifierOf(Model model) {
        return EffectSummary.of(model.family())
                .map(own -> ", " + (own.effects().isEmpty() ? "no effect" : own.effects()))
                .orElse("");
    }

    /** A threshold that moves from group to group is no longer bounded by the first failure of all. */
    private static List<Parameter> parametersOf(Model baseline, Design design) {
        List<Parameter> all = new ArrayList<>();
        for (Parameter own : baseline.parameters()) {
            boolean moves = design.actsOn(design.life()) || design.actsOn(all.size());
            all.add(own.isThreshold() && moves ? Parameter.positive(own.name()) : own);
        }
        for (int j = 0; j < design.regressors().size(); j++) {
            all.add(Parameter.coefficient(design.regressors().get(j).name(), design.unit(j)));
        }
        return List.copyOf(all);
    }

    public Effects effects() {
        return effects;
    }

    /** Returns what the groups stand for. */
    public Conditions conditions() {
        return history.groups();
    }

    @Override
    public Legend legend() {
        return new Legend(Optional.of(conditions()), List.of());
    }

    /** Returns every set of constant conditions that was tested: the groups', or under a schedule their steps'. */
    public Conditions settings() {
        return history.settings();
    }

    /** Returns what a reader should know of the conditions and the coefficients. */
    public EffectSummary overview() {
        return new EffectSummary(effects, design, history, origin == 0);
    }

    /** Returns the time at use conditions that does as much damage, by the effects on life, as a time in a group. */
    double timeAtUse(double[] p, int group, double time) {
        return stressed(p, group).exposure(time);
    }

    @Override
    public String id() {
        return baseline().id();
    }

    @Override
    public String summary() {
        return baseline().summary();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public LifetimeDistribution baseline() {
        return baseline.family();
    }

    @Override
    public Support support(double[] p) {
        return baseline().support(own(p));
    }

    @Override
    public double logDensity(double x, double[] p) {
        return baseline().logDensity(x, own(p));
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return baseline().logSurvival(x, own(p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return baseline().logCdf(x, own(p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return baseline().logHazard(x, own(p));
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return baseline().logReversedHazard(x, own(p));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return baseline().timeAtCumulativeHazard(h, own(p));
    }

    @Override
    public double mean(double[] p) {
        return baseline().mean(own(p));
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return starts.of(sample, this);
    }

    @Override
    public boolean hasSinglePeak() {
        return hasSinglePeak;
    }

    @Override
    public List<Limit> limits() {
        return baseline().limits();
    }

    /** Components with effects of their own are no longer alike. */
    @Override
    public double[] inLabelOrder(double[] p) {
        if (varying.length > 0) {
            return p;
        }
        double[] ordered = p.clone();
        System.arraycopy(baseline().inLabelOrder(own(p)), 0, ordered, 0, size);
        return ordered;
    }

    @Override
    public List<Warning> warnings(double[] p) {
        return baseline().warnings(own(p));
    }

    @Override
    public List<Law> groups(double[] p) {
        return new GroupLaws(p.clone());
    }

    /** Takes constant conditions, since a probe's times might all fall within a schedule's first step. */
    @Override
    public List<Law> representatives(double[] p) {
        return Arrays.stream(design.spanningSettings())
                .mapToObj(setting -> constant(p, design.predictors(p, setting)))
                .toList();
    }

    @Override
    public Optional<LikelihoodTerms> likelihood(Sample sample) {
        if (sample.observations().stream()
                .anyMatch(row -> row.group() == 0 || !row.suspects().isEmpty())) {
            return Optional.empty();
        }
        if (history.isConstant()) {
            return Optional.of(new EffectsLikelihood(design, hazards, sample, origin));
        }
        List<LikelihoodTerms> groups = new ArrayList<>();
        // The columns keep to each row's own support already.
        sample.byGroup()
                .forEach((group, rows) -> groups.add(new HazardLikelihood(
                        hazardsIn(group), p -> Law.of(stressed(p, group)), p -> Support.REAL, rows, origin)));
        return Optional.of((p, order, gradient, hessian) -> {
            double sum = 0;
            for (int i = 0; i < groups.size() && Double.isFinite(sum); i++) {
                sum += groups.get(i).sum(p, order, gradient, hessian);
            }
            return sum;
        });
    }

    Hazards hazardsIn(int group) {
        return new StressedHazards(design, hazards, history.of(group));
    }

    @Override
    public Shift atCentre(double[] p) {
        double[] predictors = design.predictors(p, design.centre());
        return new Shift(predictors[design.life()], predictors[design.hazard()], shifted(p, predictors));
    }

    @Override
    public double termCorrelation(int one, int other) {
        return design.correlation(one - size, other - size);
    }

    @Override
    public Law at(double[] p, List<Spec.Argument> conditions) {
        Design.Row row = rows.get(conditions);
        if (row == null) {
            row = design.rowAt(effects.complete(conditions));
            if (rows.size() < MOST_REMEMBERED) {
                rows.put(List.copyOf(conditions), row);
            }
        }
        return constant(p, design.predictors(p, row));
    }

    private Law constant(double[] p, double[] predictors) {
        return Law.of(new StressedLaw(
                Law.of(baseline(), shifted(p, predictors)),
                ONE_STEP,
                new double[] {predictors[design.life()]},
                new double[] {predictors[design.hazard()]}));
    }

    @Override
    public String describe(int group) {
        return history.groups().describe(group);
    }

    Design design() {
        return design;
    }

    /** Returns whether the baseline's parameters can do whatever a constant does to a target. */
    boolean absorbsConstant(int target) {
        return TargetProbe.absorbsConstant(baseline, target);
    }

    private StressedLaw stressed(double[] p, int group) {
        StressHistory.Steps steps = history.of(group);
        double[] logLives = new double[steps.starts().length];
        double[] logHazards = new double[logLives.length];
        double[] predictors = {};
        for (int step = 0; step < logLives.length; step++) {
            predictors = design.predictors(p, steps.settings()[step]);
            logLives[step] = predictors[design.life()];
            logHazards[step] = predictors[design.hazard()];
        }
        return new StressedLaw(Law.of(baseline(), shifted(p, predictors)), steps.starts(), logLives, logHazards);
    }

    private double[] shifted(double[] p, double[] predictors) {
        double[] values = own(p);
        for (int i : varying) {
            Domain domain = parameters.get(i).domain();
            values[i] = RowHazards.inside(domain, domain.toUnconstrained(p[i]) + predictors[i]);
        }
        return values;
    }

    private double[] own(double[] p) {
        return Arrays.copyOf(p, size);
    }

    /** Each law is made when it is asked for, since there may be a million. Rows of one group mostly come together. */
    private final class GroupLaws extends AbstractList<Law> implements RandomAccess {
        private final double[] p;
        private volatile Optional<Map.Entry<Integer, Law>> last = Optional.empty();

        GroupLaws(double[] p) {
            this.p = p;
        }

        @Override
        public Law get(int index) {
            Map.Entry<Integer, Law> entry = last.filter(known -> known.getKey() == index)
                    .orElseGet(() -> Map.entry(index, Law.of(stressed(p, Objects.checkIndex(index, size()) + 1))));
            last = Optional.of(entry);
            return entry.getValue();
        }

        @Override
        public int size() {
            return history.groups().size();
        }
    }
}
