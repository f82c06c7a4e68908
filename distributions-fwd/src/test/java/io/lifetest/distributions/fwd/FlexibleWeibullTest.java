package io.lifetest.distributions.fwd;

import io.lifetest.testkit.DistributionContract;

class FlexibleWeibullTest extends DistributionContract {
    FlexibleWeibullTest() {
        super("/reference-values.txt");
    }
}
