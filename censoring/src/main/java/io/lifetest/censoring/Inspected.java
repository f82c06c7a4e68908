package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.CensorsRecords;
import io.lifetest.api.plan.Resumable;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.Ordering;
import io.lifetest.support.plan.RuledPlan;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A plan whose failures are seen only at its stops. */
class Inspected implements TestPlan, Resumable, CensorsRecords {
    private final RuledPlan exact;
    private final double[] inspections;

    Inspected(RuledPlan exact) {
        this.exact = exact;
        this.inspections = exact.stops().stream().mapToDouble(time -> time).toArray();
    }

    @Override
    public final Spec spec() {
        return exact.spec();
    }

    @Override
    public final Sample sample(Sample recorded) {
        return grouped(exact.sample(atInspections(recorded)));
    }

    @Override
    public final Sample simulate(Law law, RandomGenerator random) {
        return grouped(exact.simulate(law, random));
    }

    @Override
    public final Sample censor(Sample complete, RandomGenerator random) {
        Sample seen = exact.censor(complete, random);
        int group = seen.observations().get(0).group();
        return grouped(seen).map(row -> row.inGroup(group)).withCausesOf(seen);
    }

    @Override
    public final RunningTest resume(Sample recorded, double now) {
        if (Arrays.binarySearch(inspections, now) < 0) {
            throw new InputException("Nothing is known between inspections; give the time of the latest as now.");
        }
        RunningTest running = exact.resume(atInspections(recorded), now);
        return new RunningTest() {
            @Override
            public Sample soFar() {
                return grouped(running.soFar());
            }

            @Override
            public long failuresLeft() {
                return running.failuresLeft();
            }

            @Override
            public Sample finish(Law law, RandomGenerator random) {
                return grouped(running.finish(law, random));
            }
        };
    }

    /** Replaces each failure by the interval in which it would be found. */
    final Sample grouped(Sample sample) {
        double[] failed = new double[inspections.length];
        double[] withdrawn = new double[inspections.length];
        for (Observation row : sample.observations()) {
            (row.isFailure() ? failed : withdrawn)
                            [Math.min(inspections.length - 1, Ordering.countBelow(inspections, row.lower()))] +=
                    row.weight();
        }
        Sample.Builder grouped = Sample.builder();
        for (int i = 0; i < inspections.length; i++) {
            grouped.add(Observation.between(i == 0 ? 0 : inspections[i - 1], inspections[i])
                    .times(failed[i]));
            grouped.add(Observation.censored(inspections[i]).times(withdrawn[i]));
        }
        return grouped.build();
    }

    /** A failure may be recorded as its interval, or as the inspection that found it. */
    private Sample atInspections(Sample recorded) {
        return Sample.of(recorded.observations().stream()
                .map(row -> {
                    int found = Arrays.binarySearch(inspections, row.upper());
                    if (row.isFailure()
                            && (found < 0
                                    || (row.lower() < row.upper()
                                            && row.lower() != (found == 0 ? 0 : inspections[found - 1])))) {
                        throw InputException.atTime(
                                row.upper(),
                                "The failure by " + Text.number(row.upper()) + " does not match the inspections of "
                                        + spec().name() + "; give lower and upper as two successive times from T.");
                    }
                    return row.isFailure()
                            ? Observation.failure(row.upper())
                                    .enteredAt(row.entry())
                                    .times(row.weight())
                            : row;
                })
                .toList());
    }
}
