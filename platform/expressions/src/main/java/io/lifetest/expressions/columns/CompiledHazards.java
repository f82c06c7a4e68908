package io.lifetest.expressions.columns;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.symbolic.Alarms;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.PlainSums;
import io.lifetest.expressions.symbolic.Scales;
import io.lifetest.expressions.tape.Lazy;
import io.lifetest.expressions.tape.Steps;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A law's hazards, compiled from its formulas. */
public final class CompiledHazards implements Hazards {
    private final boolean keepsDigitsNearZero;
    private final Lazy<CompiledColumns> cumulative;
    private final Lazy<CompiledColumns> both;
    private final Lazy<Totaller> totaller;

    private interface Totaller {
        LikelihoodTerms over(double[] times, double[] failures, double[] exits);
    }

    /** Takes whether log S can be infinite beside a failure, as at an upper end that moves. */
    public CompiledHazards(Alarms alarms, List<Parameter> parameters, boolean hasMovingEnd) {
        Scales law = alarms.law();
        Algebra algebra = law.algebra();
        Node accurate = law.accurateLogSurvival();
        Node hazard = algebra.negate(alarms.onLogSurvival(accurate));
        keepsDigitsNearZero = accurate.hasKnownSign();
        cumulative = new Lazy<>(algebra, () -> new CompiledColumns(algebra, parameters, List.of(hazard)));
        both = new Lazy<>(
                algebra,
                () -> new CompiledColumns(
                        algebra, parameters, List.of(hazard, alarms.onLogRate(law.plainLogHazard()))));
        totaller = new Lazy<>(algebra, () -> totaller(alarms, parameters, hasMovingEnd));
    }

    private static Totaller totaller(Alarms alarms, List<Parameter> parameters, boolean hasMovingEnd) {
        Scales law = alarms.law();
        Algebra algebra = law.algebra();

        Node logSurvival = new PlainSums(algebra).in(law.logSurvival());
        Node logHazard = law.plainLogHazard();
        Node logDensity = law.plainDensity().orElseGet(() -> algebra.logDensity(logHazard, logSurvival));
        if (law.plainDensity().isEmpty()
                && !hasMovingEnd
                && costlySteps(logDensity) >= costlySteps(logHazard, logSurvival)) {
            return new CompiledTotal(
                    algebra, parameters, alarms.onLogRate(logHazard), alarms.onLogSurvival(logSurvival))::over;
        }
        return new FailuresApart(
                FailuresApart.Total.of(algebra, parameters, algebra.add(alarms.onLogRate(logDensity), law.guard())),
                FailuresApart.Total.of(algebra, parameters, alarms.onLogSurvival(logSurvival)))::over;
    }

    private static long costlySteps(Node... formulas) {
        return Arrays.stream(new Steps(List.of(formulas)).nodes)
                .filter(node -> node.usesTime && node.usesParameters && node.op.isCostly())
                .count();
    }

    @Override
    public Columns at(double[] times, boolean withLogHazard) {
        return (withLogHazard ? both : cumulative).get().at(times);
    }

    @Override
    public Optional<LikelihoodTerms> total(double[] times, double[] failures, double[] exits) {
        return Optional.of(totaller.get().over(times, failures, exits));
    }

    @Override
    public boolean keepsDigitsNearZero() {
        return keepsDigitsNearZero;
    }
}
