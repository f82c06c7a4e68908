package io.lifetest.expressions.integrals;

/** What must keep its digits when a rate is integrated over the gaps between times. */
enum Accuracy {
    /** Every gap that is in the range of doubles, as an interval or a spacing needs. */
    EACH_GAP(1e-290),

    /** Only a sum of log S over the times, in which a small gap is lost. */
    TOTAL(0.1);

    /** A gap under this share of the largest needs only the digits that show beside that share. */
    final double logShare;

    Accuracy(double share) {
        logShare = Math.log(share);
    }
}
