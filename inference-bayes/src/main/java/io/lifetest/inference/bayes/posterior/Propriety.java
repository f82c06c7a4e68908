package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.numerics.search.Summit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Follows every tail of a posterior to the end of the floating-point range, and says if its mass has no end. */
record Propriety(Posterior posterior, Consumer<Warning> warnings) {
    /** Returns the posterior if it is proper, its main mode alone if that stands clear of the edges, and else nothing. */
    Optional<Posterior> confine(Mode mode) {
        List<MarginalTail> tails = new ArrayList<>();
        for (int axis = 0; axis < posterior.size(); axis++) {
            if (!posterior.mayHaveLongTails(axis)) {
                continue;
            }
            tails.add(new MarginalTail(posterior, mode.top(), axis, -1, mode.stride(axis)));
            tails.add(new MarginalTail(posterior, mode.top(), axis, 1, mode.stride(axis)));
        }
        List<MarginalTail> endless =
                tails.stream().filter(tail -> tail.diverges(0)).toList();
        List<Posterior.Cut> cuts =
                endless.stream().flatMap(tail -> tail.cut().stream()).toList();
        String where =
                endless.stream().map(tail -> edge(tail.axis(), tail.side())).collect(Collectors.joining(" or "));
        if (cuts.size() < endless.size()) {
            warn(
                    where,
                    "The main mode does not stand clear of that edge, so there is no estimate; a short chain would"
                            + " look healthy but mean nothing.");
            return Optional.empty();
        }
        if (!endless.isEmpty()) {
            double depth =
                    endless.stream().mapToDouble(MarginalTail::depth).min().orElseThrow();
            warn(
                    where,
                    "The figures describe the main mode alone ("
                            + cuts.stream().map(this::limit).collect(Collectors.joining(", "))
                            + "), whose density is exp("
                            + Text.number(depth, 2) + ") times that toward the edge.");
        }
        tails.stream().filter(tail -> !endless.contains(tail)).forEach(this::warnIfMeanless);
        return Optional.of(posterior.cutAt(cuts));
    }

    void reportNoMode(Summit end) {
        String where = IntStream.range(0, posterior.size())
                .filter(end::runs)
                .mapToObj(axis -> edge(axis, end.point()[axis] > end.approach()[axis] ? 1 : -1))
                .collect(Collectors.joining(" and "));
        warn(where.isEmpty() ? "the parameters near an edge" : where, "It has no mode, so there is no estimate.");
    }

    private void warnIfMeanless(MarginalTail tail) {
        Axis axis = posterior.axes().get(tail.axis());
        if (Double.isFinite(axis.value(tail.side() * Double.POSITIVE_INFINITY))) {
            return;
        }
        if (tail.diverges(1)) {
            warnings.accept(CommonWarning.INFINITE_MEAN.of(
                    "Under these priors the posterior mean and standard deviation of " + axis.parameter()
                            + " are strictly infinite, so those shown describe only the mode; use ",
                    Message.option("loss", "absolute"),
                    " for the median," + " or proper priors."));
        } else if (tail.diverges(2)) {
            warnings.accept(
                    BayesWarning.INFINITE_VARIANCE.of(
                            "Under these priors the posterior standard deviation of " + axis.parameter()
                                    + " is strictly infinite, so the one shown describes only the mode; rely on the interval."));
        }
    }

    private void warn(String where, String consequence) {
        String fault = posterior.priorSpread() == Prior.Spread.DIFFUSE ? "improper in all but name" : "improper";
        String remedy = posterior.priorSpread() == Prior.Spread.PROPER
                ? "The likelihood has an infinite spike there; record rounded or tied times as intervals."
                : "Use proper priors, such as the default or a gamma with a shape of 1 or more.";
        warnings.accept(BayesWarning.IMPROPER_POSTERIOR.of("The posterior is " + fault
                + ": its mass does not die away as " + where + ". " + consequence + " " + remedy));
    }

    private String edge(int axis, int side) {
        Axis along = posterior.axes().get(axis);
        return along.parameter() + " -> " + Text.number(along.value(side * Double.POSITIVE_INFINITY), 6);
    }

    private String limit(Posterior.Cut cut) {
        Axis along = posterior.axes().get(cut.axis());
        return along.parameter() + (cut.side() > 0 ? " < " : " > ") + Text.number(along.value(cut.position()), 3);
    }
}
