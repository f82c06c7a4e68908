package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.Message;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import java.util.Collections;
import java.util.List;

/** How often each random-walk chain moved. */
record RandomWalkMoves(int thinning, List<Double> acceptances) implements ChainRun.Moves {
    @Override
    public boolean areSound() {
        return acceptances.stream().allMatch(rate -> rate > 0.05 && rate < 0.9);
    }

    @Override
    public void report(Fit.Builder fit) {
        fit.diagnostic(new Diagnostic("thinning", "Iterations for each draw", thinning))
                .diagnostic(new Diagnostic(
                        "lowestAcceptance", "Acceptance rate, lowest chain", Collections.min(acceptances)))
                .diagnostic(new Diagnostic(
                        "highestAcceptance", "Acceptance rate, highest chain", Collections.max(acceptances)));
        if (!areSound()) {
            fit.warn(BayesWarning.POOR_ACCEPTANCE.of(
                    "A chain accepted almost none or almost all of its moves, so it explores slowly;"
                            + " lengthen the burn-in, or use ",
                    Message.option("method", "bayes"),
                    "."));
        }
    }
}
