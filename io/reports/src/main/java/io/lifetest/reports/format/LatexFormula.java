package io.lifetest.reports.format;

import io.lifetest.api.Text;
import io.lifetest.expressions.Syntax;
import io.lifetest.expressions.Syntax.Operation;
import io.lifetest.expressions.Syntax.Operator;
import io.lifetest.expressions.WrittenFormula;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets a typed model as mathematics, from the tree of what was typed. */
final class LatexFormula {
    /** A fraction cannot break across lines, so one with more LaTeX than this takes a slash. */
    private static final int LONGEST_FRACTION = 160;

    private static final Map<String, String> FUNCTIONS = Map.of(
            "atan", "\\arctan",
            "asin", "\\arcsin",
            "acos", "\\arccos",
            "gamma", "\\Gamma",
            "lgamma", "\\log\\Gamma",
            "beta", "\\mathrm{B}",
            "lbeta", "\\log\\mathrm{B}",
            "pnorm", "\\Phi",
            "dnorm", "\\varphi");
    private static final Set<String> OPERATORS =
            Set.of("exp", "log", "ln", "sin", "cos", "tan", "sinh", "cosh", "tanh");

    /** Sets what is in an exponent or a fraction, where a further fraction would be too small to read. */
    private static final LatexFormula SMALL = new LatexFormula(false);

    private static final LatexFormula FULL = new LatexFormula(true);

    private final boolean stacksFractions;

    private LatexFormula(boolean stacksFractions) {
        this.stacksFractions = stacksFractions;
    }

    /** Gives the function, and then each range. */
    static Stream<String> clauses(WrittenFormula formula) {
        String function = switch (formula.function()) {
            case CDF -> "F";
            case SURVIVAL -> "S";
            case CUMULATIVE_HAZARD -> "H";
            case HAZARD -> "h";
            case DENSITY -> "f";
        };
        return Stream.concat(
                        Stream.of(function + "(x)=" + FULL.bare(formula.value())),
                        formula.ranges().stream().map(LatexFormula::range))
                .map(mathematics -> "$" + mathematics + "$");
    }

    private static String range(WrittenFormula.Range range) {
        String lower = SMALL.set(range.lower());
        if (isInfinite(range.upper()) && !isInfinite(range.lower())) {
            return name(range.name()) + (range.includesLower() ? "\\ge " : ">") + lower;
        }
        return lower
                + (range.includesLower() ? "\\le " : "<")
                + name(range.name())
                + (range.includesUpper() ? "\\le " : "<")
                + SMALL.set(range.upper());
    }

    private static boolean isInfinite(Syntax end) {
        return end instanceof Syntax.Numeral number && Double.isInfinite(number.value());
    }

    private String set(Syntax syntax) {
        if (syntax instanceof Operation operation) {
            return operation(operation.left(), operation.operator(), operation.right());
        } else if (syntax instanceof Syntax.Call call) {
            return call(
                    call.function(), call.arguments().stream().map(this::bare).collect(Collectors.joining(",")));
        } else if (syntax instanceof Syntax.Bracketed bracketed) {
            return between("(", bare(bracketed), ")");
        } else if (syntax instanceof Syntax.Negated negated) {
            return "-" + afterOperator(negated.operand());
        }
        return syntax instanceof Syntax.Name name
                ? name(name.name())
                : Latex.number(Text.number(((Syntax.Numeral) syntax).value()));
    }

    /** Leaves off the brackets around something whose place already holds it together. */
    private String bare(Syntax syntax) {
        return syntax instanceof Syntax.Bracketed bracketed ? bare(bracketed.inner()) : set(syntax);
    }

    private String operation(Syntax left, Operator operator, Syntax right) {
        return switch (operator) {
            case PLUS -> set(left) + "+" + afterOperator(right);
            case MINUS -> set(left) + "-" + afterOperator(right);
            case TIMES -> product(left, afterOperator(right));
            case OVER -> quotient(left, right);
            case POWER -> whole(left) + "^{" + SMALL.bare(right) + "}";
        };
    }

    /** A space would run two numbers together, or seem to put a factor under a slash. */
    private String product(Syntax left, String right) {
        String before = set(left);
        boolean followsSlash = left instanceof Operation last && last.operator() == Operator.OVER && !isTall(before);
        return before + (followsSlash || Character.isDigit(right.charAt(0)) ? "\\cdot " : "\\,") + right;
    }

    private String quotient(Syntax above, Syntax below) {
        if (stacksFractions) {
            String fraction = "\\frac{" + SMALL.bare(above) + "}{" + SMALL.bare(below) + "}";
            if (fraction.length() <= LONGEST_FRACTION) {
                return fraction;
            }
        }
        return (above instanceof Syntax.Bracketed ? set(above) : SMALL.set(above)) + "/"
                + (below instanceof Syntax.Numeral ? whole(below) : afterOperator(below));
    }

    private String afterOperator(Syntax operand) {
        String set = set(operand);
        return set.startsWith("-") ? between("(", set, ")") : set;
    }

    /** A number with a power of ten is a product. */
    private String whole(Syntax operand) {
        String set = set(operand);
        return operand instanceof Syntax.Numeral && set.contains("^") ? between("(", set, ")") : set;
    }

    private static String call(String function, String arguments) {
        return switch (function) {
            case "sqrt" -> "\\sqrt{" + arguments + "}";
            case "abs" -> "\\mathopen|" + arguments + "\\mathclose|";
            default ->
                FUNCTIONS.getOrDefault(
                                function, OPERATORS.contains(function) ? "\\" + function : "\\mathrm{" + function + "}")
                        + between("(", arguments, ")");
        };
    }

    /** Unlike \left and \right, these let a line break between them. */
    private static String between(String open, String inner, String close) {
        return isTall(inner) ? "\\bigl" + open + inner + "\\bigr" + close : open + inner + close;
    }

    private static boolean isTall(String set) {
        return set.contains("\\frac");
    }

    private static String name(String name) {
        return Latex.symbol(name).orElseGet(() -> "\\textrm{" + Latex.escaped(name) + "}");
    }
}
