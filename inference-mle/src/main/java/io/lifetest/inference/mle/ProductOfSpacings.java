package io.lifetest.inference.mle;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The maximum product of spacings, which is the likelihood of a sample whose failures are the gaps between them. */
public final class ProductOfSpacings extends CriterionEstimator implements UnderstandsFeatures {
    /** A narrower gap is its density times a constant, and its probability would be mostly rounding error. */
    private static final double TIE = 1e-6;

    private static final int FEW_FAILURES = 10;

    public ProductOfSpacings() {
        super(
                "mps",
                "Maximum product of spacings",
                FitCriterion.likelihoodOf("product of spacings", ProductOfSpacings::spacings));
    }

    @Override
    public Set<DataFeature> features() {
        return Set.of(DataFeature.GROUPS, DataFeature.CAUSES);
    }

    @Override
    protected Optional<Law> conclude(Maximum found, FitRequest request, Fit.Builder fit) {
        fit.diagnostic(new Diagnostic("logSpacings", "Log product of spacings", found.value()));
        Sample sample = request.sample();
        int levels = sample.has(DataFeature.GROUPS) ? sample.byGroup().size() : 1;
        if (levels > 1 && sample.failures() < FEW_FAILURES * levels) {
            fit.warn(ClassicalMethodWarning.FEW_SPACINGS.of(
                    "Spacings are taken within each level, and with under " + FEW_FAILURES
                            + " failures a level they overstate the spread, however many levels there are; compare the fit with ",
                    Message.option("method", "ml"),
                    "."));
        }
        return Optional.empty();
    }

    private static void requireUnitsFromNew(Sample sample) {
        if (sample.isTruncated()) {
            throw InputException.inData(Message.of(
                    "The method mps needs times from age 0, but the data have late entries; use ",
                    Message.option("method", "ml"),
                    " or ",
                    Message.option("method", "em"),
                    "."));
        }
        if (!sample.hasWholeWeights()) {
            throw InputException.inData(Message.of(
                    "The method mps gives each unit a gap, so it cannot honour fractional weights; use ",
                    Message.option("method", "ml"),
                    " or ",
                    Message.option("method", "em"),
                    "."));
        }
    }

    private static Sample spacings(Model model, Sample sample) {
        requireUnitsFromNew(sample);
        if (sample.hasSparseGroups() && sample.byGroup().size() > 1) {
            throw InputException.inData(Message.of(
                    "The method mps takes the gaps between units under the same conditions, and"
                            + " too few of these share theirs; use ",
                    Message.option("method", "ml"),
                    " or ",
                    Message.option("method", "em"),
                    "."));
        }
        double supportStart = model.widestSupport().lower();
        Sample.Builder spacings = Sample.builder();
        sample.byGroup().forEach((group, rows) -> addSpacings(rows, group, supportStart, spacings));
        return spacings.build();
    }

    /** A failure that ties with the one before, or with the start of the support, contributes its density. One between inspections is a spacing already. */
    private static void addSpacings(Sample sample, int group, double supportStart, Sample.Builder spacings) {
        double before = supportStart < 0 ? Double.NEGATIVE_INFINITY : 0;
        List<Observation> rows = new ArrayList<>(sample.observations());
        rows.sort(Comparator.comparingDouble(Observation::lower));
        for (Observation row : rows) {
            double spaced = 0;
            if (row.kind() == Observation.Kind.EXACT) {
                double latest = Math.max(before, supportStart);
                if (row.lower() > latest * (1 + Math.copySign(TIE, latest))) {
                    spaced = Math.min(1, row.weight());
                    spacings.add(row.withTimes(before, row.lower()).times(spaced));
                }
                before = row.lower();
            }
            if (spaced < row.weight()) {
                spacings.add(row.times(row.weight() - spaced));
            }
        }
        if (Double.isFinite(before)) {
            spacings.add(Observation.censored(before).inGroup(group));
        }
    }
}
