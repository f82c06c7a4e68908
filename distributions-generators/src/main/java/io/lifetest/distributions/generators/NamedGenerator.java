package io.lifetest.distributions.generators;

import io.lifetest.api.model.Generator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.spec.Options;
import io.lifetest.support.generator.Assembly;
import java.util.List;

/** The name, summary and options of a built-in generator. */
abstract class NamedGenerator implements Generator {
    private final String id;
    private final String summary;

    NamedGenerator(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    abstract LifetimeDistribution make(Assembly.Parts parts);

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final LifetimeDistribution apply(List<LifetimeDistribution> baselines, Options options) {
        return make(new Assembly.Parts(summary, baselines, options));
    }
}
