package io.lifetest.distributions.app;

import io.lifetest.testkit.DistributionContract;

class AlphaPowerParetoTest extends DistributionContract {
    AlphaPowerParetoTest() {
        super("/reference-values.txt");
    }
}
