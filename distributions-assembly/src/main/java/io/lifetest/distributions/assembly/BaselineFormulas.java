package io.lifetest.distributions.assembly;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Symbolic;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.distributions.assembly.formula.syntax.Parser;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Finds the formulas of any baseline that has them. */
final class BaselineFormulas {
    private static final double[] HAZARDS = {0.01, 0.5, 5};

    private BaselineFormulas() {}

    static Optional<SymbolicLaw> of(LifetimeDistribution baseline, Algebra algebra, List<Node> free) {
        Model model = Model.behind(baseline);
        Iterator<Node> next = free.iterator();
        List<Node> all = Arrays.stream(model.fixedValues())
                .mapToObj(value -> Double.isNaN(value) ? next.next() : algebra.constant(value))
                .toList();
        LifetimeDistribution family = model.family();
        if (family instanceof Symbolic own) {
            return own.symbolic(algebra, all);
        }
        try {
            return family.cumulativeHazardFormula()
                    .filter(text -> agrees(model, text))
                    .map(text ->
                            SymbolicLaw.ofLogSurvival(algebra, algebra.negate(Parser.read(model, text, algebra, all))));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** A plugin's formula may be wrong, so it is held against the plugin's own code. */
    private static boolean agrees(Model model, String text) {
        Algebra algebra = new Algebra();
        Tape formula = new Tape(Parser.read(model, text, algebra, algebra.parameters(model.parameters())));
        for (int trial = 0; trial < 3; trial++) {
            Law law = Probe.law(model, trial);
            for (double hazard : HAZARDS) {
                double time = law.timeAtCumulativeHazard(hazard);
                double own = -law.logSurvival(time);
                if (law.support().contains(time) && !(Math.abs(formula.at(time, law.values()) - own) <= 1e-9 * own)) {
                    return false;
                }
            }
        }
        return true;
    }
}
