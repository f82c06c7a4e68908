package io.lifetest.inference.mle;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.plan.TestPlan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Data and shorthand that the tests share. */
final class Fits {
    static final Catalog CATALOG = Catalog.load();

    static final TestPlan PUMP_PLAN = CATALOG.plan("progressive-2(R=[1, 2, 2, 1, 0, 2, 2])");

    /** The pump data of examples/pumps.csv. */
    static final Sample PUMPS = PUMP_PLAN.sample(0.062, 0.101, 0.273, 0.402, 0.605, 0.614, 1.06);

    static final Sample CENSORED = Sample.of(Stream.concat(
                    DoubleStream.of(3, 5, 9, 12, 20, 21).mapToObj(Observation::failure),
                    DoubleStream.of(6, 14).mapToObj(Observation::censored))
            .toList());

    private Fits() {}

    static FitRequest request(String model, Sample sample, String... quantities) {
        return FitRequest.of(CATALOG.model(model), sample)
                .withQuantities(Arrays.stream(quantities).map(Quantities::parse).toList());
    }

    static Fit ml(FitRequest request) {
        return CATALOG.method("ml").fit(request);
    }

    static Fit ml(String model, Sample sample, String... quantities) {
        return ml(request(model, sample, quantities));
    }

    static double value(Fit fit, String parameter) {
        return fit.parameter(parameter).value().orElseThrow();
    }

    static double error(Fit fit, String parameter) {
        return fit.parameter(parameter).standardError().orElseThrow();
    }

    static Interval interval(Fit fit, String parameter) {
        return fit.parameter(parameter).interval().orElseThrow();
    }

    static double diagnostic(Fit fit, String key) {
        return fit.diagnostics().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static List<String> codes(Fit fit) {
        return fit.warnings().stream().map(Warning::code).toList();
    }

    /** Returns a family as a third party would first write it: no kernel, no starting values and no hints. */
    static Model minimal(String id) {
        LifetimeDistribution family = CATALOG.model(id).family();
        return Model.of(new Minimal(family.id(), family.summary(), family.parameters(), family));
    }

    private record Minimal(String id, String summary, List<Parameter> parameters, LifetimeDistribution full)
            implements LifetimeDistribution {
        @Override
        public Support support(double[] p) {
            return full.support(p);
        }

        @Override
        public double logDensity(double x, double[] p) {
            return full.logDensity(x, p);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return full.logSurvival(x, p);
        }
    }
}
