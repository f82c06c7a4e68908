package io.lifetest.expressions;

import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Cancellation;
import io.lifetest.expressions.symbolic.Concavity;
import io.lifetest.expressions.symbolic.Derivative;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Scales;
import io.lifetest.expressions.symbolic.Substitution;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Tape;
import io.lifetest.expressions.typed.TypedFamily;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A typed family whose log survival is a formula too. */
final class ClosedForm extends ExpressionFamily implements TypedFamily {
    private final String id;
    private final Formula formula;
    private final Node logSurvival;
    private final Optional<Node> logHazard;
    private final Node lostDigits;
    private final Tape literal;
    private final boolean hasSinglePeak;

    ClosedForm(String id, Formula formula, Node logSurvival) {
        this(id, formula, logSurvival, Optional.empty());
    }

    /** Takes the log hazard too, if that is what was typed. */
    ClosedForm(String id, Formula formula, Node logSurvival, Optional<Node> logHazard) {
        this.id = id;
        this.formula = formula;
        this.logSurvival = logSurvival;
        this.logHazard = logHazard;
        this.lostDigits = Cancellation.alarm(formula, List.of(logSurvival));
        this.literal = new Tape(logSurvival);
        this.hasSinglePeak = !formula.lower.usesParameters
                && !formula.upper.usesParameters
                && Concavity.holds(formula.algebra, formula.parameters(), logSurvival);
    }

    @Override
    protected LawExpression law(Expression x, List<Expression> parameters) {
        Algebra own = formula.algebra;
        synchronized (own) {
            Map<Node, Node> leaves =
                    new HashMap<>(Map.of(own.time(), x.algebra.time(), own.realTime(), x.algebra.realTime()));
            List<Node> names = own.parameters(parameters());
            for (int i = 0; i < names.size(); i++) {
                leaves.put(names.get(i), parameters.get(i).node);
            }
            Substitution copy = Substitution.copying(x.algebra, leaves);
            Scales law = Scales.ofLogSurvival(x.algebra, copy.in(logSurvival));
            Node hazard = logHazard.orElseGet(
                    () -> own.log(own.negate(Derivative.byTime(own).of(logSurvival))));
            Node alarm = Cancellation.alarm(formula, List.of(hazard));
            return new LawExpression(law.withHazard(
                            law.logSurvival(),
                            x.algebra.add(logHazard.map(copy::in).orElse(law.logHazard()), copy.in(alarm)))
                    .guardedBy(copy.in(lostDigits)));
        }
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Formula formula() {
        return formula;
    }

    @Override
    public double literalLogSurvival(double x, double[] p) {
        return literal.at(x, p);
    }

    @Override
    public boolean isReliableAt(double x, double[] p) {
        return literal.isReliableAt(x, p);
    }

    @Override
    public boolean hasSinglePeak() {
        return hasSinglePeak;
    }
}
