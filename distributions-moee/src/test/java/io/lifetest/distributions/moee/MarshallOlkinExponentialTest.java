package io.lifetest.distributions.moee;

import io.lifetest.testkit.DistributionContract;

class MarshallOlkinExponentialTest extends DistributionContract {
    MarshallOlkinExponentialTest() {
        super("/reference-values.txt");
    }
}
