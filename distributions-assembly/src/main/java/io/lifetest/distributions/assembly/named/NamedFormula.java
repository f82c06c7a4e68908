package io.lifetest.distributions.assembly.named;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.likelihood.Lazy;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicLikelihood;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Symbolic;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.distributions.assembly.formula.syntax.Parser;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A built-in family that is stated by formulas, each of which keeps its digits where it is small. */
abstract class NamedFormula implements LifetimeDistribution, BatchLikelihood, Symbolic {
    private final String id;
    private final String summary;
    private final List<Parameter> parameters;
    private final Support support;
    private final Formulas formulas;

    /** Nothing is parsed until it is used, since every run lists every family. */
    private final Algebra algebra = new Algebra();

    private final Lazy<Tapes> tapes = new Lazy<>(algebra, this::tapes);
    private final Lazy<BatchLikelihood> likelihood = new Lazy<>(algebra, this::likelihood);

    /** Without a density, the rest is derived from the survival function. */
    record Formulas(String survival, String cdf, String density) {
        static Formulas of(String survival) {
            return new Formulas(survival, "", "");
        }
    }

    private record Tapes(Tape logSurvival, Tape logCdf, Tape logDensity, Tape logHazard) {}

    NamedFormula(String id, String summary, Support support, Formulas formulas, Parameter... parameters) {
        this.id = id;
        this.summary = summary;
        this.support = support;
        this.formulas = formulas;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final Support support(double[] p) {
        return support;
    }

    @Override
    public final double logDensity(double x, double[] p) {
        return tapes.get().logDensity().at(x, p);
    }

    @Override
    public final double logSurvival(double x, double[] p) {
        double logSurvival = tapes.get().logSurvival().at(x, p);
        return logSurvival < -0.1
                ? logSurvival
                : LogSpace.log1mExp(tapes.get().logCdf().at(x, p));
    }

    /** A hazard that was derived from the survival function keeps its digits however small that is. */
    @Override
    public final double logHazard(double x, double[] p) {
        return formulas.density().isEmpty() && logSurvival(x, p) < -1
                ? tapes.get().logHazard().at(x, p)
                : LifetimeDistribution.super.logHazard(x, p);
    }

    @Override
    public final double logCdf(double x, double[] p) {
        double logCdf = tapes.get().logCdf().at(x, p);
        return logCdf < -0.1
                ? logCdf
                : LogSpace.log1mExp(tapes.get().logSurvival().at(x, p));
    }

    @Override
    public final Kernel kernel(double[] times, double[] failures, double[] exits) {
        return likelihood.get().kernel(times, failures, exits);
    }

    @Override
    public final boolean isComparedByDefault() {
        return false;
    }

    @Override
    public final Optional<SymbolicLaw> symbolic(Algebra algebra, List<Node> nodes) {
        Model model = Model.of(this);
        Function<String, Node> log = text -> algebra.log(Parser.read(model, text, algebra, nodes));
        return Optional.of(
                formulas.density().isEmpty()
                        ? SymbolicLaw.ofLogSurvival(algebra, log.apply(formulas.survival()))
                        : SymbolicLaw.ofTails(
                                algebra,
                                log.apply(formulas.cdf()),
                                log.apply(formulas.survival()),
                                log.apply(formulas.density())));
    }

    private SymbolicLaw law() {
        return symbolic(algebra, algebra.parameters(parameters)).orElseThrow();
    }

    private Tapes tapes() {
        SymbolicLaw law = law();
        return new Tapes(
                new Tape(law.logSurvival()),
                new Tape(law.logCdf()),
                new Tape(law.logDensity()),
                new Tape(law.logHazard()));
    }

    private BatchLikelihood likelihood() {
        SymbolicLaw law = law();
        return SymbolicLikelihood.byHazard(
                algebra,
                parameters,
                law.logHazard(),
                law.logSurvival(),
                law.guard(),
                !formulas.density().isEmpty());
    }
}
