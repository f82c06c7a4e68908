package io.lifetest.expressions.symbolic;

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
            case LOG_GAMMA_LOWER -> dot(gammaRate(true), da, sibling(Op.LOG_GAMMA_LOWER_SLOPE), db);
            case LOG_GAMMA_UPPER -> dot(gammaRate(false), da, sibling(Op.LOG_GAMMA_UPPER_SLOPE), db);
            case LOG_GAMMA_LOWER_RATE -> ofGammaRate(true, da, db);
            case LOG_GAMMA_UPPER_RATE -> ofGammaRate(false, da, db);
            case LOG_GAMMA_LOWER_SLOPE -> dot(gammaMixed(true), da, gammaBend(true), db);
            case LOG_GAMMA_UPPER_SLOPE -> dot(gammaMixed(false), da, gammaBend(false), db);
            case LOG_GAMMA_LOWER_RATE_SLOPE -> ofRateSlope(true, da, db);
            case LOG_GAMMA_UPPER_RATE_SLOPE -> ofRateSlope(false, da, db);
            case LOG_GAMMA_PREFIX -> dot(prefixRate(), da, sibling(Op.LOG_GAMMA_PREFIX_SLOPE), db);
            case LOG_GAMMA_PREFIX_SLOPE -> algebra.subtract(da, algebra.multiply(algebra.raw(Op.TRIGAMMA, b), db));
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
    private Node gammaRate(boolean isLower) {
        Node size = algebra.exp(sibling(isLower ? Op.LOG_GAMMA_LOWER_RATE : Op.LOG_GAMMA_UPPER_RATE));
        return isLower ? size : algebra.negate(size);
    }

    private Node prefixRate() {
        return algebra.subtract(node.b, algebra.exp(node.a));
    }

    private Node rateSlope(boolean isLower) {
        return sibling(isLower ? Op.LOG_GAMMA_LOWER_RATE_SLOPE : Op.LOG_GAMMA_UPPER_RATE_SLOPE);
    }

    private Node gammaBend(boolean isLower) {
        return sibling(isLower ? Op.LOG_GAMMA_LOWER_BEND : Op.LOG_GAMMA_UPPER_BEND);
    }

    private Node gammaMixed(boolean isLower) {
        return algebra.multiply(gammaRate(isLower), rateSlope(isLower));
    }

    private Node ofGammaRate(boolean isLower, Node da, Node db) {
        return dot(algebra.subtract(prefixRate(), gammaRate(isLower)), da, rateSlope(isLower), db);
    }

    private Node ofRateSlope(boolean isLower, Node da, Node db) {
        Node byShape = algebra.negate(algebra.add(algebra.raw(Op.TRIGAMMA, node.b), gammaBend(isLower)));
        return dot(algebra.oneMinus(gammaMixed(isLower)), da, byShape, db);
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

    private Node sibling(Op op) {
        return algebra.raw(op, node.a, node.b, node.c);
    }

    private Node dot(Node a, Node da, Node b, Node db) {
        return algebra.add(algebra.multiply(a, da), algebra.multiply(b, db));
    }
}
