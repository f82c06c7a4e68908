package io.lifetest.distributions.generators;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Transform;
import java.util.List;

/** Only a share of the units can fail; the rest last for ever. */
public final class LimitedFailure extends Transform {
    public LimitedFailure() {
        super(
                "limited-failure",
                "Limited failure: cdf p F, where only the share p can fail",
                Parameter.of("p", Domain.UNIT));
    }

    @Override
    protected List<double[]> ownStarts(Sample sample) {
        double seen = sample.failures() / (sample.units() + 1);
        return List.of(new double[] {seen}, new double[] {Math.sqrt(seen)});
    }

    /** If the failures are over, they alone are a sample of the baseline. */
    @Override
    protected Sample baselineData(Sample sample) {
        return Sample.of(
                sample.observations().stream().filter(Observation::isFailure).toList());
    }

    @Override
    protected LawExpression transform(LawExpression baseline, List<Expression> p) {
        Expression share = p.get(0);
        Expression survival = share.oneMinus().plus(share.times(baseline.survival()));
        return baseline.times(share.log(), survival.log().minus(baseline.logSurvival()), share.log());
    }
}
