package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.expressions.tape.Tape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apiguardian.api.API;

/** The {@link LifetimeDistribution#cumulativeHazardFormula} of a family that is written in Java, which must be the same law. */
@API(status = API.Status.EXPERIMENTAL)
public final class StatedFormula {
    private static final double[] HAZARDS = {1e-4, 0.01, 0.5, 3, 15, 100};

    /** Moving each parameter so far on its unconstrained scale spreads the times over many powers of ten. */
    private static final double[] MOVES = {0, 3, -3, 9, -9};

    private static final double AGREEMENT = 1e-6;

    /** Each family's formula once it has passed. A tape holds no reference to its family, so it goes when that does. */
    private static final Map<LifetimeDistribution, Tape> PASSED = Collections.synchronizedMap(new WeakHashMap<>());

    private StatedFormula() {}

    /**
     * Returns the formula, if there is one, once it has been held against the Java methods over a wide range of values and times.
     *
     * @throws InputException if it cannot be read, or is another law
     */
    public static Optional<String> checked(LifetimeDistribution family) {
        Optional<String> text = family.cumulativeHazardFormula();
        text.ifPresent(any -> tapeOf(family, any));
        return text;
    }

    /**
     * Holds the formula against the Java methods for a fitted law, at the times of its data.
     *
     * @throws InputException if they differ
     */
    public static void requireAgreement(Law law, Sample sample) {
        law.family().cumulativeHazardFormula().ifPresent(text -> {
            Tape formula = tapeOf(law.family(), text);
            List<Observation> rows = sample.observations();
            for (int i = 0; i < rows.size(); i += 1 + rows.size() / 20) {
                requireAgreement(formula, law, rows.get(i).lower());
            }
            requireAgreement(formula, law, sample.firstFailure());
            requireAgreement(formula, law, sample.lastTime());
        });
    }

    /** Reads a formula in x and the names of some parameters. */
    static Expression read(String text, List<Parameter> names, Expression time, List<Expression> parameters) {
        Map<String, Expression> meanings = new HashMap<>(Map.of("x", time));
        for (int i = 0; i < names.size(); i++) {
            meanings.put(names.get(i).name(), parameters.get(i));
        }
        return Expression.parse(text, meanings);
    }

    private static Tape tapeOf(LifetimeDistribution family, String text) {
        return PASSED.computeIfAbsent(family, any -> {
            Model model = Model.of(family);
            Variables variables = new Variables(model);
            Tape formula;
            try {
                formula = new Tape(read(text, model.parameters(), variables.time(), variables.parameters()).node);
            } catch (InputException unreadable) {
                throw unreadable.in("In the cumulativeHazardFormula of " + family.id());
            }
            for (Law law : trials(model)) {
                for (double hazard : HAZARDS) {
                    double time = law.timeAtCumulativeHazard(hazard);
                    // Further out, plain Java may underflow or overflow on the way to a sound result.
                    if (Math.abs(time) > 1e-50 && Math.abs(time) < 1e50) {
                        requireAgreement(formula, law, time);
                    }
                }
            }
            return formula;
        });
    }

    private static List<Law> trials(Model model) {
        List<Law> trials = new ArrayList<>();
        for (double move : MOVES) {
            Law all = Probe.law(model, trials.size());
            for (int i = 0; i < model.parameters().size(); i++) {
                trials.add(Probe.moved(Probe.law(model, i), i, move));
                all = Probe.moved(all, i, move);
            }
            trials.add(all);
        }
        return trials;
    }

    private static void requireAgreement(Tape formula, Law law, double time) {
        double own = law.support().contains(time) ? -law.logSurvival(time) : Double.NaN;
        double stated = formula.at(time, law.values());
        // Java that takes S from 1 − cdf, or log S from S, is blurred where S has few digits left.
        double blur = 1e-9 + (own < 38 ? 1e-15 * Math.exp(own) : own > 700 && own < 746 ? 1 : 0);
        if (Double.isFinite(own)
                && !(Math.abs(stated - own) <= AGREEMENT * own + blur)
                && formula.isReliableAt(time, law.values(), AGREEMENT / 100)) {
            throw new InputException("The plugin is inconsistent: for " + law + " at x = " + Text.number(time, 5)
                    + " its cumulativeHazardFormula gives " + Text.number(stated, 8) + ", but its logSurvival gives "
                    + Text.number(-own, 8) + "; correct one of them.");
        }
    }
}
