package io.lifetest.distributions.assembly.formula.symbolic;

/** The chain rule for one gamma or beta function, complete or not, and for each of its first derivatives. */
record GammaDerivatives(Algebra algebra, Node node) {
    /** Takes the operands' derivatives. */
    Node along(Node da, Node db, Node dc) {
        Node a = node.a;
        Node b = node.b;
        return switch (node.op) {
            case LOG_GAMMA -> algebra.multiply(sibling(Op.DIGAMMA), da);
            case DIGAMMA -> algebra.multiply(sibling(Op.TRIGAMMA), da);
            case LOG_BETA ->
                algebra.negate(dot(
                        algebra.raw(Op.DIGAMMA_DIFFERENCE, a, b), da, algebra.raw(Op.DIGAMMA_DIFFERENCE, b, a), db));
            case DIGAMMA_DIFFERENCE ->
                dot(sibling(Op.TRIGAMMA_DIFFERENCE), da, algebra.raw(Op.TRIGAMMA, algebra.add(a, b)), db);
            case LOG_GAMMA_LOWER -> dot(gammaRate(Op.LOG_GAMMA_LOWER), da, byShape(Op.LOG_GAMMA_LOWER_SLOPE), db);
            case LOG_GAMMA_UPPER -> dot(gammaRate(Op.LOG_GAMMA_UPPER), da, byShape(Op.LOG_GAMMA_UPPER_SLOPE), db);
            case LOG_GAMMA_LOWER_RATE -> ofGammaRate(Op.LOG_GAMMA_LOWER, Op.LOG_GAMMA_LOWER_SLOPE, da, db);
            case LOG_GAMMA_UPPER_RATE -> ofGammaRate(Op.LOG_GAMMA_UPPER, Op.LOG_GAMMA_UPPER_SLOPE, da, db);
            case LOG_GAMMA_LOWER_SLOPE -> dot(gammaMixed(Op.LOG_GAMMA_LOWER), da, byShape(Op.LOG_GAMMA_LOWER_BEND), db);
            case LOG_GAMMA_UPPER_SLOPE -> dot(gammaMixed(Op.LOG_GAMMA_UPPER), da, byShape(Op.LOG_GAMMA_UPPER_BEND), db);
            case LOG_BETA_CDF ->
                algebra.add(
                        algebra.multiply(betaRate(), da),
                        dot(sibling(Op.LOG_BETA_CDF_B), db, sibling(Op.LOG_BETA_CDF_C), dc));
            case LOG_BETA_CDF_B ->
                algebra.add(
                        algebra.multiply(betaMixed(a, b, node.c), da),
                        dot(sibling(Op.LOG_BETA_CDF_BB), db, sibling(Op.LOG_BETA_CDF_BC), dc));
            case LOG_BETA_CDF_C ->
                algebra.add(
                        algebra.multiply(betaMixed(algebra.negate(a), node.c, b), da),
                        dot(sibling(Op.LOG_BETA_CDF_BC), db, sibling(Op.LOG_BETA_CDF_CC), dc));
            default -> throw new IllegalStateException(node.op + " is never differentiated.");
        };
    }

    /** Returns the derivative of a tail's logarithm by the logarithm of its argument. */
    private Node gammaRate(Op tail) {
        Node size =
                algebra.exp(byShape(tail == Op.LOG_GAMMA_LOWER ? Op.LOG_GAMMA_LOWER_RATE : Op.LOG_GAMMA_UPPER_RATE));
        return tail == Op.LOG_GAMMA_LOWER ? size : algebra.negate(size);
    }

    private Node ofGammaRate(Op tail, Op slope, Node da, Node db) {
        return dot(
                algebra.subtract(algebra.subtract(node.b, algebra.exp(node.a)), gammaRate(tail)),
                da,
                algebra.subtract(algebra.subtract(node.a, algebra.raw(Op.DIGAMMA, node.b)), byShape(slope)),
                db);
    }

    private Node gammaMixed(Op tail) {
        return algebra.multiply(
                gammaRate(tail), algebra.subtract(algebra.subtract(node.a, algebra.raw(Op.DIGAMMA, node.b)), node));
    }

    /** Returns the derivative of the logarithm by the log odds. */
    private Node betaRate() {
        Node logDensity = algebra.subtract(
                dot(node.b, logShare(node.a), node.c, logShare(algebra.negate(node.a))),
                algebra.logBeta(node.b, node.c));
        return algebra.exp(algebra.subtract(logDensity, sibling(Op.LOG_BETA_CDF)));
    }

    private Node betaMixed(Node logOdds, Node shape, Node otherShape) {
        return algebra.multiply(
                betaRate(),
                algebra.subtract(
                        algebra.add(logShare(logOdds), algebra.raw(Op.DIGAMMA_DIFFERENCE, shape, otherShape)), node));
    }

    private Node logShare(Node logOdds) {
        return algebra.negate(algebra.raw(Op.LOG1P_EXP, algebra.negate(logOdds)));
    }

    private Node byShape(Op op) {
        return algebra.raw(op, node.a, node.b, algebra.raw(Op.LOG_GAMMA_ODDS, node.a, node.b));
    }

    private Node sibling(Op op) {
        return algebra.raw(op, node.a, node.b, node.c);
    }

    private Node dot(Node a, Node da, Node b, Node db) {
        return algebra.add(algebra.multiply(a, da), algebra.multiply(b, db));
    }
}
