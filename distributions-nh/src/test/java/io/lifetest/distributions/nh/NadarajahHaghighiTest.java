package io.lifetest.distributions.nh;

import io.lifetest.testkit.DistributionContract;

class NadarajahHaghighiTest extends DistributionContract {
    NadarajahHaghighiTest() {
        super("/reference-values.txt");
    }
}
