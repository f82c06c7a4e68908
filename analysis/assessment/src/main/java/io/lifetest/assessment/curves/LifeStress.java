package io.lifetest.assessment.curves;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Life against one stress, with the other conditions held at those of use or else at typical ones. */
@API(status = API.Status.EXPERIMENTAL)
public final class LifeStress {
    private final EffectModel model;
    private final FittedLaw fitted;
    private final EffectSummary.Stress stress;
    private final List<Spec.Argument> held;

    /** Takes a law of that model. */
    public LifeStress(EffectModel model, FittedLaw fitted, EffectSummary.Stress stress) {
        this.model = model;
        this.fitted = fitted;
        this.stress = stress;
        this.held = model.overview().typicalConditions().stream()
                .filter(each -> !each.key().equalsIgnoreCase(stress.column()))
                .toList();
    }

    /** Returns the other conditions. */
    public List<Spec.Argument> held() {
        return held;
    }

    /** Returns the stresses that were tested, and that of use. */
    public Interval span() {
        double use = Double.isNaN(stress.use()) ? stress.least() : stress.use();
        return new Interval(Math.min(use, stress.least()), Math.max(use, stress.greatest()));
    }

    /** Returns the time by which a share fails at each constant stress, but for those at which its term is undefined. */
    public Curve life(double share, double[] stresses) {
        Law law = fitted.law();
        return Curve.of(defined(stresses), value -> law.at(at(value)).quantile(share));
    }

    public Band band(double share, double[] stresses) {
        return fitted.band(
                defined(stresses),
                value -> Quantity.ofTime("life", law -> law.quantile(share)).at(at(value)));
    }

    /** Returns a sample's times, each moved to the one with the same chance under the held conditions. There are none if stress changed in time. */
    public Optional<Units> units(Sample sample) {
        Law law = fitted.law();
        return recorded()
                .filter(any -> model.effects().schedule().isEmpty())
                .map(own -> Units.of(
                        Units.thinned(sample),
                        own,
                        row -> held.isEmpty()
                                ? Units.time(row)
                                : law.at(at(own.applyAsDouble(row.group())))
                                        .timeAtCumulativeHazard(
                                                -law.inGroup(row.group()).logSurvival(Units.time(row)))));
    }

    /** Returns its Cox–Snell residuals against the stress, if the rows record that. */
    public Optional<Units> residuals(Sample sample) {
        return recorded().map(own -> Units.ofResiduals(fitted.law(), sample, own));
    }

    private Optional<IntToDoubleFunction> recorded() {
        OptionalInt column = model.conditions().find(stress.column());
        return column.isEmpty()
                ? Optional.empty()
                : Optional.of(group -> model.conditions().number(column.getAsInt(), group));
    }

    private double[] defined(double[] stresses) {
        TermKind.Term term = model.effects().termOf(stress.column()).orElse(value -> value);
        return Arrays.stream(stresses)
                .filter(value -> Double.isFinite(term.value(value)))
                .toArray();
    }

    private List<Spec.Argument> at(double value) {
        return Stream.concat(held.stream(), Stream.of(new Spec.Argument(stress.column(), new Value.Scalar(value))))
                .toList();
    }
}
