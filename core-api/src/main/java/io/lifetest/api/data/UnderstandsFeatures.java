package io.lifetest.api.data;

import java.util.Set;
import org.apiguardian.api.API;

/** An optional ability of an estimator or a predictor. The catalog refuses it any feature that it does not name here. */
@API(status = API.Status.EXPERIMENTAL)
public interface UnderstandsFeatures {
    Set<DataFeature> features();
}
