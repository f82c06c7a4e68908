package io.lifetest.api.catalog;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.expressions.StatedFormula;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * An estimator as the catalog hands it out. It is never given what it does not declare, or rows that its model would misread,
 * since it might answer all the same.
 *
 * @param extended the plugin with any intervals, priors and losses that others provide
 */
record CheckedEstimator(Estimator plugin, Estimator extended) implements Estimator, UnderstandsFeatures {
    @Override
    public String id() {
        return plugin.id();
    }

    @Override
    public String summary() {
        return extended.summary();
    }

    @Override
    public List<Option<?>> options() {
        return plugin.options();
    }

    @Override
    public List<Described> intervals() {
        return extended.intervals();
    }

    @Override
    public List<Described> priors() {
        return extended.priors();
    }

    @Override
    public List<Described> losses() {
        return extended.losses();
    }

    @Override
    public boolean givesDraws() {
        return plugin.givesDraws();
    }

    @Override
    public Set<DataFeature> features() {
        return plugin instanceof UnderstandsFeatures able ? able.features() : Set.of();
    }

    @Override
    public FitMethod configure(Options options) {
        FitMethod method = extended.configure(options);
        FitMethod checked = request -> {
            request.priors().forEach(prior -> requireDeclared("prior", (Spec) prior.value(), priors()));
            request.loss().ifPresent(loss -> requireDeclared("loss", loss, losses()));
            request.interval().ifPresent(interval -> requireDeclared("interval", interval, intervals()));
            UnderstandsFeatures.require(this, request.sample());
            requireSameUnits(request);
            Fit fit = method.fit(request);
            fit.law().ifPresent(law -> StatedFormula.requireAgreement(law, request.sample()));
            return fit;
        };
        return checked.declaredBy(this);
    }

    private void requireDeclared(String what, Spec asked, List<Described> declared) {
        if (declared.isEmpty()) {
            throw InputException.of(
                    "The method " + id() + " takes no " + what + "; remove " + asked
                            + ", or choose a method that takes it, as ",
                    Message.analysis("list"),
                    " shows.");
        }
        Options.bind(asked, asked.select(what, declared).options());
    }

    private static void requireSameUnits(FitRequest request) {
        Model model = request.model();
        Sample sample = request.sample();
        sample.legend().requireSameIn(model.legend());
        model.legend().groups().filter(any -> sample.units() > 0).ifPresent(levels -> {
            if (!sample.has(DataFeature.GROUPS)) {
                throw new InputException("The model has effects, but the data do not say under which conditions their"
                        + " units ran; read them with their conditions.");
            }
            int empty = request.plan().isPresent() ? firstEmptyGroup(sample) : Integer.MAX_VALUE;
            if (empty <= levels.size()) {
                throw new InputException("The scheme runs at each of the model's levels, but the data have no unit at "
                        + levels.describe(empty) + "; build the model from the levels that were tested.");
            }
        });
    }

    private static int firstEmptyGroup(Sample sample) {
        BitSet seen = new BitSet();
        for (Observation row : sample.observations()) {
            seen.set(row.group());
        }
        return seen.nextClearBit(1);
    }
}
