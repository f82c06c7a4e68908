package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.List;
import java.util.Optional;

/** A family that can write itself as formulas, with its parameters in an algebra's nodes. */
public interface Symbolic {
    /** Gives nothing if a baseline has no formula. */
    Optional<SymbolicLaw> symbolic(Algebra algebra, List<Node> parameters);
}
