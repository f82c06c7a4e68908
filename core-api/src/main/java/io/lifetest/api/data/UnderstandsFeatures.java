package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import java.util.Set;
import org.apiguardian.api.API;

/** An optional ability of an estimator, a predictor or a kind of target. It is refused any feature that it does not name here. */
@API(status = API.Status.EXPERIMENTAL)
public interface UnderstandsFeatures {
    Set<DataFeature> features();

    /**
     * Checks a plugin against a sample.
     *
     * @throws InputException if the sample has a feature that the plugin does not name
     */
    static void require(Described plugin, Sample sample) {
        if (sample.isPlain()) {
            return;
        }
        for (DataFeature feature : DataFeature.values()) {
            if (sample.has(feature)
                    && !(plugin instanceof UnderstandsFeatures able
                            && able.features().contains(feature))) {
                throw new InputException("The data hold " + feature
                        + (feature == DataFeature.GROUPS ? " under different conditions" : "") + ", and " + plugin.id()
                        + " does not say that it understands them; choose another, such as the default.");
            }
        }
    }
}
