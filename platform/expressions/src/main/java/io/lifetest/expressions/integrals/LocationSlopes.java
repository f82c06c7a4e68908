package io.lifetest.expressions.integrals;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Hazards.Columns;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.numerics.Scratch;
import java.util.HashSet;
import java.util.Set;

/**
 * Cumulative hazards of a law whose threshold t only shifts it. Their slope by t is minus the hazard, which needs no integral. Under the
 * integral sign it would lack a term for the moving end, and may diverge there.
 *
 * @param integrals those whose derivatives are right for the other parameters
 * @param logRates the logarithm of the typed formula at the same times
 * @param isDensity whether that is a density, and not a hazard
 */
record LocationSlopes(Formula formula, Columns integrals, Columns logRates, int rows, boolean isDensity)
        implements Columns {
    private static final Scratch LOG_RATES = new Scratch();

    /** Returns whether the time and the start of the support appear only in their difference. */
    static boolean applyTo(Formula formula) {
        return formula.lower.op == Op.PARAMETER
                && formula.upper.op == Op.CONSTANT
                && Double.isInfinite(formula.upper.number)
                && Double.isInfinite(domainOfStart(formula).upper())
                && holdsOnlyDifference(formula.value, formula.lower, new HashSet<>());
    }

    private static boolean holdsOnlyDifference(Node node, Node start, Set<Node> seen) {
        if (node.isLeaf()) {
            return node.op != Op.TIME && node.id != start.id;
        }
        boolean isDifference =
                node.op == Op.ADD && (isTimeLess(node.a, node.b, start) || isTimeLess(node.b, node.a, start));
        return isDifference
                || !seen.add(node)
                || (holdsOnlyDifference(node.a, start, seen)
                        && holdsOnlyDifference(node.b, start, seen)
                        && holdsOnlyDifference(node.c, start, seen));
    }

    /** Takes the two terms of a sum, which may be x − t or t − x. */
    private static boolean isTimeLess(Node added, Node negated, Node start) {
        return negated.op == Op.NEGATE
                && (added.op == Op.TIME ? negated.a.id == start.id : added.id == start.id && negated.a.op == Op.TIME);
    }

    private static Domain domainOfStart(Formula formula) {
        return formula.parameters().get((int) formula.lower.number).domain();
    }

    @Override
    public void fill(double[] p, int order, double[][] out) {
        integrals.fill(p, order, out);
        if (order == 0) {
            return;
        }
        double[][] logs = LOG_RATES.columns(Hazards.columns(p.length, 1), rows);
        logRates.fill(p, 1, logs);
        int start = (int) formula.lower.number;
        Domain domain = domainOfStart(formula);
        double stretch = domain.isReal() ? 1 : p[start] - domain.lower();
        for (int row = 0; row < rows; row++) {
            double slope = -stretch * Math.exp(logs[0][row] + (isDensity ? out[0][row] : 0));
            out[1 + start][row] = slope;
            for (int other = 0; other < p.length; other++) {
                int first = 1 + other;
                double ofLogHazard = logs[first][row] + (isDensity ? out[first][row] : 0);
                double ofLogStretch = other == start && !domain.isReal() ? 1 : 0;
                out[Hazards.column(p.length, start, other)][row] = slope * (ofLogHazard + ofLogStretch);
            }
        }
    }
}
