package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.commands.ExitStatus;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mutations of the last argument give a result or a refusal. The property {@code lifetest.effort} multiplies them. */
class MutatedSpecsTest {
    private static final int TRIES = 30 * Integer.getInteger("lifetest.effort", 1);
    private static final String SIGNIFICANT = "()[],=^*-+./:;<> 0019ex";
    private static final String DIST = "dist|--at|0.5,2|--quantile|0.5|--model|";
    private static final String SAMPLE = "sample|--seed|1|--model|weibull(shape=2, scale=1)|--scheme|";
    private static final String FIT = "fit|../examples/pumps.csv|--model|weibull|";

    @ParameterizedTest
    @Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ValueSource(
            strings = {
                DIST + "mixture(weibull(shape=2, scale=1), truncated(lomax(shape=3, scale=1), upper=9), p=0.5)",
                DIST + "cdf: 1 - exp(1 - (1 + b*x)^a); a = 2; b = 0.5; x >= 0",
                DIST + "hazard: a*x^2/(1 + sqrt(x)) + log1p(x); a in (0, 9); a = 2",
                "fit|../examples/pumps.csv|--interval|wald|--model|cumhazard: (x/s)^k; k > 0.1",
                SAMPLE + "progressive-2(R=[2, 0^3, 0*2])",
                SAMPLE + "progressive-1(n=12, T=[0.5, 1, 2], R=[1, 2])",
                SAMPLE + "hybrid-1(n=10, m=4, T=1.5)",
                FIT + "--quantity|quantile(p=0.1)",
                FIT + "--fix|shape=1.5",
                FIT + "--method|importance(draws=500)|--prior|shape=gamma(2, 1)",
                FIT + "--method|importance(draws=500)|--loss|linex(0.5)",
                "predict|../examples/pumps.csv|--model|weibull|--predictor|plug-in|--target|order(n=5, ranks=[1, 3])"
            })
    void givesAResultOrARefusal(String command) {
        String[] arguments = command.split("\\|", -1);
        assertThat(Run.of(arguments)).extracting(Run::status, Run::err).containsExactly(0, "");
        String spec = arguments[arguments.length - 1];
        for (long seed = 0; seed < TRIES; seed++) {
            arguments[arguments.length - 1] = mutated(spec, new SplittableRandom(seed));
            Run run = Run.of(arguments);
            assertThat(run.status())
                    .as("%s gave %s", arguments[arguments.length - 1], run.err())
                    .isIn(ExitStatus.RESULT, ExitStatus.BAD_INPUT, ExitStatus.NO_RESULT);
        }
    }

    private static String mutated(String spec, SplittableRandom random) {
        StringBuilder text = new StringBuilder(spec);
        for (int left = random.nextInt(1, 3); left > 0; left--) {
            int place = random.nextInt(text.length());
            char letter = random.nextInt(4) > 0
                    ? SIGNIFICANT.charAt(random.nextInt(SIGNIFICANT.length()))
                    : (char) random.nextInt(0x400);
            switch (random.nextInt(3)) {
                case 0 -> text.insert(place, letter);
                case 1 -> text.deleteCharAt(place);
                default -> text.setCharAt(place, letter);
            }
        }
        return text.toString();
    }
}
