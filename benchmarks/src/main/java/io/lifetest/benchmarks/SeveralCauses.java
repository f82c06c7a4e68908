package io.lifetest.benchmarks;

import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.Rerun;
import io.lifetest.structures.CauseSamples;
import io.lifetest.structures.Causes;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One fit of competing causes with default intervals, against a plain fit for each cause. */
public class SeveralCauses extends Timed {
    /** The law of every cause. */
    @Param("weibull(shape=1.5| scale=100)")
    String truth;

    @Param("3")
    int causes;

    @Param("100")
    int units;

    @Param("0")
    double masking;

    private FitMethod method;
    private FitRequest whole;
    private List<FitRequest> apart;

    @Setup
    public void simulate() {
        Model known = Work.CATALOG.model(Work.withCommas(truth));
        Model family = Model.of(known.family());
        Causes all = Causes.of(IntStream.rangeClosed(1, causes)
                        .mapToObj(String::valueOf)
                        .toList())
                .withMasking(Masking.withChance(masking));
        Sample sample = Rerun.under(Work.CATALOG.plan("type-2(n=" + units + ", m=" + units * 4 / 5 + ")"))
                .simulate(all.model(known).law(), new SplittableRandom(1));
        method = Work.CATALOG.method("ml");
        whole = FitRequest.of(all.model(family), sample);
        apart = IntStream.rangeClosed(1, causes)
                .mapToObj(cause -> FitRequest.of(family, CauseSamples.apportioned(sample, cause, causes)))
                .toList();
    }

    @Benchmark
    public Fit together() {
        return method.fit(whole);
    }

    @Benchmark
    public List<Fit> apart() {
        return apart.stream().map(method::fit).toList();
    }
}
