package io.lifetest.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values are R's pgamma and pbeta, and the derivatives their fourth-order differences, which have five digits or more. */
class IncompleteFunctionsTest {
    @ParameterizedTest
    @CsvSource({
        "0.3, 0.01, -1.275680084, -0.3274504505, -4.441891204, -1.125180514, 1.720905489, -10.16966612",
        "2.5, 3, -0.3655988126, -1.183455013, -0.3279832174, -0.1649469786, 0.7430910946, -0.4221957136",
        "2.5, 60, -3.138579773e-24, -54.11827184, -1.069623457e-23, -3.491444273e-23, 3.407985575, -0.4900848351",
        "0.001, 4.1, -3.356136389e-06, -12.60472181, -0.003363397291, -0.01453210583, 1002.161661, -1000001.405",
        "500, 400, -14.0250741, -8.109384367e-07, -0.2314757658, -0.001920024924, 1.877121979e-07, -4.189391841e-08",
        "10000, 10200, -0.02356275631, -3.759846181, -0.0005619024403, -1.144297124e-05, 0.02356721103, -8.871686974e-05",
        "100000, 100300, -0.1879739279, -1.763967146, -0.0009701822193, -3.847445481e-06, 0.004691356833, -7.95581575e-06",
        "40, 5, -50.81352308, -8.550023757e-23, -2.095241372, -0.02451711451, 1.791391714e-22, -3.732347801e-22",
        "5000, 5100, -0.08265239779, -2.534153016, -0.002261680322, -4.990314928e-05, 0.02624849518, -0.0001691857562",
        "5000, 4800, -6.164487638, -0.002105009459, -0.04492944702, -0.000184514851, 9.467652331e-05, -3.873912895e-06"
    })
    void theIncompleteGammaAndItsShapeDerivatives(
            double a,
            double y,
            double lower,
            double upper,
            double lowerSlope,
            double lowerBend,
            double upperSlope,
            double upperBend) {
        IncompleteGamma gamma = IncompleteGamma.byShape(a, y, Math.log(y));
        assertThat(gamma.lower().log()).isCloseTo(lower, withinPercentage(1e-7));
        assertThat(gamma.upper().log()).isCloseTo(upper, withinPercentage(1e-7));
        assertNear(
                new double[] {
                    gamma.lower().slope(),
                    gamma.lower().bend(),
                    gamma.upper().slope(),
                    gamma.upper().bend()
                },
                lowerSlope,
                lowerBend,
                upperSlope,
                upperBend);
    }

    /** The rows lie on both sides of each change of method. */
    @ParameterizedTest
    @CsvSource({
        "1e-20, 0.5, -5.59773594776161e-21, -46.6319247319257, 1e+20, -9.9999998e+39",
        "1e-20, 2, -4.89005107080607e-22, -49.0696692985091, 1e+20, -9.9999996e+39",
        "0.49, 2.6, -0.0221158620043035, -3.82249774160324, 3.23620136, -5.0583117",
        "0.51, 2.7, -0.0210091679544651, -3.87328256026456, 3.16872684, -4.7236109",
        "3, 9, -0.00625169630001494, -5.07802666371869, 1.39524939, -0.38336411",
        "19.9, 25.8, -0.10492253545464, -2.30653557104189, 0.379428944, -0.045111215",
        "20, 8.2, -7.97417647178812, -0.000344297541590843, 0.000325030445, -0.00029116569",
        "20, 8.4, -7.67772396536495, -0.000463134797517865, 0.000426535464, -0.00037181859",
        "20, 40, -0.000176318440921343, -8.64330703228844, 0.761083271, -0.049665761",
        "20, 41, -0.000101749050088729, -9.19305194351613, 0.784106524, -0.049779695",
        "10000, 10610, -1.09184452083259e-09, -20.6353973504966, 0.0608186539, -9.7693106e-05",
        "10000, 10615, -8.11822864391112e-10, -20.9317389472719, 0.0612782847, -9.7725755e-05",
        "10000, 9400, -21.4893010492639, -4.64852460920171e-10, 2.94785039e-11, -1.8240101e-12"
    })
    void everyMethodForTheGammaKeepsTwelveDigits(
            double a, double y, double lower, double upper, double upperSlope, double upperBend) {
        IncompleteGamma plain = IncompleteGamma.of(a, y, Math.log(y));
        IncompleteGamma.Tail tail = IncompleteGamma.byShape(a, y, Math.log(y)).upper();

        assertThat(plain.lower().log() / lower).isCloseTo(1, within(1e-12));
        assertThat(plain.upper().log() / upper).isCloseTo(1, within(1e-12));
        assertThat(tail.log()).isEqualTo(plain.upper().log());
        assertThat(tail.logRate() + tail.log()).isCloseTo(IncompleteGamma.logPrefix(a, y, Math.log(y)), within(1e-12));
        assertNear(new double[] {tail.slope(), tail.bend()}, upperSlope, upperBend);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 2, 5, -0.5450289451, -0.4353309727, 0.171508463, -0.1345290598, 0.1037735185, -0.0595718292",
        "0.9, 2, 5, -5.500151256e-05, -7.497495309e-05, 0.00011764865, -7.518953943e-05, 0.0001520993697, -0.0002501854625",
        "1e-30, 0.2, 3, -13.53787882, -67.789674, 0.07605455619, -0.9010560196, 0.3663211907, -0.0286128761",
        "0.01, 300, 0.4, -1385.764393, -4.607168785, 8.254817314, 6.657330117e-06, 0.003334330346, -7.272022291",
        "1e-08, 2, 1e8, -1.330893254, -1.045242482, 1.392211179e-08, -0.3162756067, 8.665932035e-09, -1.938251982e-16",
        "0.7, 1, 2, -0.0943106795, -0.125905713, 0.119074233, -0.0532544379, 0.13150824, -0.157540812",
        "0.45, 400, 500, -0.458640625, -0.0221084521, 0.0178851304, -0.000738867424, 0.000620093604, -0.000519531758",
        "0.05, 0.004, 7, -0.00331907215, -0.831740728, 0.000440073058, -0.984945215, 0.110108118, -8.98725001e-05",
        "0.5, 0.02, 0.03, -0.510671111, -20.0079135, 13.34859421, 398.4741351, 400.7636739, -711.1488228"
    })
    void theIncompleteBetaAndItsShapeDerivatives(
            double x, double a, double b, double log, double byA, double byB, double byAa, double byAb, double byBb) {
        IncompleteBeta beta = new IncompleteBeta(Math.log(x) - Math.log1p(-x), a, b);
        assertThat(beta.log()).isCloseTo(log, withinPercentage(1e-6));
        assertThat(beta.expanded().log()).isEqualTo(beta.log());
        IncompleteBeta.ByShapes by = beta.expanded().byShapes();
        assertNear(new double[] {by.a(), by.b(), by.aa(), by.ab(), by.bb()}, byA, byB, byAa, byAb, byBb);
    }

    /** From mpmath's quadrature at forty digits, and differences of that. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 1000, 1000, -0.69314718056, -0.017844958672, 0.017844958672, -0.00030951635257, 0.00031844255001, -0.00032736874744",
        "0.000915, 1000, 1000000, -5.7493036262, -0.097239083576, 9.3071665067e-5, -0.00091394779173, 9.2201021773e-7, -9.2971161663e-10",
        "0.00109, 1000, 1000000, -0.0024851029319, -0.00024078532329, 2.5156215072e-7, -2.1050453921e-5, 2.2116606267e-8, -2.3230434509e-11",
        "0.99901, 1000000, 1000, -0.49677197306, -1.989061237e-5, 0.019984178615, -5.5497931901e-10, 5.6759711835e-7, -0.00058027759977",
        "0.2503, 1000000, 3000000, -0.086599108194, -0.00014424117749, 4.8118854031e-5, -1.9375510972e-7, 6.4660757101e-8, -2.1578846065e-8"
    })
    void theBetaNearTheModeOfLargeShapes(
            double x, double a, double b, double log, double byA, double byB, double byAa, double byAb, double byBb) {
        theIncompleteBetaAndItsShapeDerivatives(x, a, b, log, byA, byB, byAa, byAb, byBb);
        assertThat(new IncompleteBeta(Math.log(x) - Math.log1p(-x), a, b).log() / log)
                .isCloseTo(1, within(1e-10 + 1e-15 * Math.min(a, b)));
    }

    /** From mpmath's hypergeometric series at sixty digits, and differences of that. The third is just short of the gamma limit. */
    @ParameterizedTest
    @CsvSource({
        "20, 1e9, 0.3, -3.89265102636721, -2.5926465e-9, 4.5298583, 4.3687943e-19, 7.8834148e-10, -12.182267",
        "16.5, 2e7, 2.5, -0.299094396315851, -2.820279e-8, 0.32083754, -9.85596e-16, 2.0101576e-8, -0.30787995",
        "15, 2e7, 2.5, -3.45168648956202, -2.4203629e-7, 1.2788504, -2.6948353e-15, 4.1331181e-8, -0.46893522",
        "40, 1e18, 1e-5, -17.3906173560281, -5.1005984e-18, 100002.19, 7.535921e-37, 8.6980226e-19, -1e10",
        "-25, 4, 1e11, -2.94752108556174, -1.2420178, 2.9467749e-11, -0.19521623, 9.2627789e-12, -3.9356221e-22",
        "-22, 0.01, 1e8, -0.0303771835908437, -3.0455949, 9.7275758e-11, -1.5679787, 9.7302179e-9, -9.9962734e-19"
    })
    void theBetaWithOneHugeShape(
            double logOdds,
            double a,
            double b,
            double log,
            double byA,
            double byB,
            double byAa,
            double byAb,
            double byBb) {
        IncompleteBeta beta = new IncompleteBeta(logOdds, a, b);
        IncompleteBeta.ByShapes by = beta.expanded().byShapes();

        assertThat(beta.log())
                .isCloseTo(log, withinPercentage(1e-7))
                .isEqualTo(beta.expanded().log());
        assertNear(new double[] {by.a(), by.b(), by.aa(), by.ab(), by.bb()}, byA, byB, byAa, byAb, byBb);
    }

    /** From R's pbeta. */
    @ParameterizedTest
    @CsvSource({
        "49.6, 0.002, 8e-19, -35.36049046152",
        "64, 1e7, 2e-18, -36.89677507518",
        "45, 2, 1e-9, -16.93907622502",
        "45, 2, 9e-4, -3.24865080153",
        "-45, 1e-12, 3, -4.35e-11"
    })
    void aTinyShapeKeepsBothTailsOfTheBeta(double logOdds, double a, double b, double log) {
        assertThat(new IncompleteBeta(logOdds, a, b).log()).isCloseTo(log, withinPercentage(1e-8));
    }

    /** From R's digamma and trigamma. */
    @ParameterizedTest
    @CsvSource({
        "0.001, -1000.57557193181, 1000001.642533196",
        "1.5, 0.0364899739785769, 0.9348022005446793",
        "15.9, 2.734543070175774, 0.06491228159906011",
        "400, 5.990214026274974, 0.002503127604163412"
    })
    void thePolygammaFunctions(double z, double digamma, double trigamma) {
        assertThat(Polygamma.digamma(z)).isCloseTo(digamma, withinPercentage(1e-10));
        assertThat(Polygamma.trigamma(z)).isCloseTo(trigamma, withinPercentage(1e-10));
    }

    /** A step of 1 changes them by 1/z and by minus its square. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 20, 1e15})
    void theirDifferencesDoNotCancel(double z) {
        assertThat(Polygamma.digammaDifference(z, 1)).isCloseTo(1 / z, withinPercentage(1e-10));
        assertThat(Polygamma.trigammaDifference(z, 1)).isCloseTo(-1 / z / z, withinPercentage(1e-9));
    }

    private static void assertNear(double[] actual, double... expected) {
        IntStream.range(0, expected.length)
                .forEach(i ->
                        assertThat(actual[i]).as("derivative %d", i).isCloseTo(expected[i], withinPercentage(0.01)));
    }

    /** From R's pgamma. */
    @ParameterizedTest
    @CsvSource({
        "2e5, 200300, -0.28906547997862275, -1.3821555845046214",
        "2e5, 198500, -7.8565397536122932, -0.0003872863884938999",
        "1e8, 100050000, -2.8784301011207339e-07, -15.060850753132566"
    })
    void aHugeShapeKeepsBothTails(double shape, double y, double logLower, double logUpper) {
        IncompleteGamma gamma = IncompleteGamma.of(shape, y, Math.log(y));

        assertThat(gamma.lower().log() / logLower).isCloseTo(1, within(1e-11));
        assertThat(gamma.upper().log() / logUpper).isCloseTo(1, within(1e-11));
    }
}
