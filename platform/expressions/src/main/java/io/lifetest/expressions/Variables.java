package io.lifetest.expressions;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.expressions.symbolic.Alarms;
import io.lifetest.expressions.symbolic.Algebra;
import java.util.List;

/** The time and some parameters, in an algebra of their own. */
record Variables(Algebra algebra, Expression time, List<Expression> parameters) {
    Variables(Model model) {
        this(new Algebra(), model);
    }

    private Variables(Algebra algebra, Model model) {
        this(
                algebra,
                new Expression(algebra, model.widestSupport().lower() < 0 ? algebra.realTime() : algebra.time()),
                algebra.parameters(model.parameters()).stream()
                        .map(node -> new Expression(algebra, node))
                        .toList());
    }

    /** A formula that a family's author has chosen, and checked, need not be watched for rounding. */
    Alarms lawOf(LifetimeDistribution family) {
        boolean isWatched = !(Model.behind(family).family() instanceof FormulaFamily);
        return new Alarms(LawExpression.of(family, time, parameters).scales, isWatched);
    }
}
