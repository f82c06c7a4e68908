package io.lifetest.inference.mle;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.function.Function;

/** The values that a likelihood-ratio test does not reject. */
public final class ProfileInterval extends NamedInterval {
    public ProfileInterval() {
        super(
                "profile",
                "Profile likelihood; an end that the data do not bound is open",
                10,
                IntervalTrait.FINDS_OPEN_ENDS);
    }

    @Override
    public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
        double z = inference.criticalValue();
        return inference.within(z * z / 2);
    }
}
