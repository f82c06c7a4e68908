package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Structure;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Gives the failures of a simulated test their causes, as far as those would be found. */
final class CauseDraws {
    private CauseDraws() {}

    /** Returns the test as it is if the law has no causes. */
    static Sample addTo(Sample test, Law whole, RandomGenerator random) {
        if (!(whole.family() instanceof Structure)
                || test.units() == 0
                || whole.inGroup(test.observations().get(0).group()).causes().isEmpty()) {
            return test;
        }
        Sample.Builder all = Sample.builder();
        Law law = whole;
        int group = -1;
        List<Masking.Finding> findings = List.of();
        for (Observation row : test.observations()) {
            if (row.group() != group) {
                group = row.group();
                law = whole.inGroup(group);
                findings = law.masking().findings(law.causes().size());
            }
            if (row.isFailure() && !findings.isEmpty()) {
                add(row, law.chancesOfCauses(row.survivedTo(), row.upper()), findings, random, all);
            } else {
                all.add(row);
            }
        }
        return all.build();
    }

    private static void add(
            Observation failures,
            double[] ofCauses,
            List<Masking.Finding> findings,
            RandomGenerator random,
            Sample.Builder all) {
        double[] chances = new double[findings.size()];
        Arrays.setAll(
                chances,
                i -> findings.get(i).chance() * findings.get(i).suspects().sum(ofCauses));
        double total = Vectors.sum(chances);
        if (!(total > 0)) {
            throw new InputException("The causes have no finite hazards at the simulated time "
                    + Text.number(failures.upper()) + "; use less extreme parameters.");
        }
        int[] counts = new int[chances.length];
        for (int unit = 0; unit < failures.weight(); unit++) {
            double left = total * random.nextDouble();
            int drawn = 0;
            while (drawn < chances.length - 1 && (left -= chances[drawn]) >= 0) {
                drawn++;
            }
            counts[drawn]++;
        }
        for (int i = 0; i < counts.length; i++) {
            CauseSet suspects = findings.get(i).suspects();
            boolean isUnknown = suspects.size() == ofCauses.length && ofCauses.length > 1;
            all.add(failures.causedByOneOf(isUnknown ? CauseSet.NONE : suspects).times(counts[i]));
        }
    }
}
