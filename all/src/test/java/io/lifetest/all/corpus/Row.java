package io.lifetest.all.corpus;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A recorded outcome, and the tolerances within which another is the same. */
record Row(String name, Steadiness steadiness, Outcome recorded) {
    /** The tolerances are relative, and for a log-likelihood under 1 in size absolute. */
    private static final double AT_PEAK = 1e-6;

    /** A supremum is only approached, so it depends on where the walk along its ridge stops. */
    private static final double AT_SUPREMUM = 1e-5;

    private static final double WHEN_ERRATIC = 1e-2;
    private static final double OF_END = 1e-4;

    /** Where some end is open the profiles are nearly level, which magnifies their error in the other ends. */
    private static final double OF_END_ON_RIDGE = 2e-3;

    private static final int GROWTH = 2;
    private static final int UNSTEADY_GROWTH = 5;
    private static final int SPARE_EVALUATIONS = 50;

    /** How much of an outcome survives a change in the data's last digits. No more than that can be held. */
    enum Steadiness {
        STEADY,
        /** Some end changes, so the ends are not compared. */
        LOOSE,
        /** The status or the log-likelihood changes, so only a large change in the latter counts. */
        ERRATIC
    }

    static Row parse(String line) {
        String[] nameAndRest = line.split(" => ", 2);
        String[] words = nameAndRest[1].split(" ", 2);
        return new Row(nameAndRest[0], Steadiness.valueOf(words[0].toUpperCase(Locale.ROOT)), Outcome.parse(words[1]));
    }

    /** Returns this row, held no more tightly than lets it accept the outcome of nudged data. */
    Row allowing(Outcome nudged) {
        Steadiness needed = !changesOfMaximum(nudged).isEmpty()
                ? Steadiness.ERRATIC
                : changesOfEnds(nudged).isEmpty() ? steadiness : Steadiness.LOOSE;
        return needed.compareTo(steadiness) > 0 ? new Row(name, needed, recorded) : this;
    }

    /** Returns each difference as the recorded value and then the new one. */
    List<String> differences(Outcome now) {
        List<String> found = new ArrayList<>(changesOfMaximum(now));
        if (steadiness == Steadiness.STEADY && now.status().equals(recorded.status())) {
            found.addAll(changesOfEnds(now));
        }
        int growth = steadiness == Steadiness.STEADY ? GROWTH : UNSTEADY_GROWTH;
        if (now.evaluations() > growth * recorded.evaluations() + SPARE_EVALUATIONS
                || (now.evaluations() == 0 && recorded.evaluations() > 0)) {
            found.add(change("evaluations", recorded.evaluations(), now.evaluations()));
        }
        return found;
    }

    @Override
    public String toString() {
        return name + " => " + steadiness.name().toLowerCase(Locale.ROOT) + " " + recorded;
    }

    private List<String> changesOfMaximum(Outcome now) {
        List<String> found = new ArrayList<>();
        boolean isErratic = steadiness == Steadiness.ERRATIC;
        if (!now.status().equals(recorded.status())) {
            if (!isErratic) {
                found.add(change("status", recorded.status(), now.status()));
            } else if (now.status().equals("failed") || recorded.status().equals("failed")) {
                return found;
            }
        }
        double tolerance = isErratic ? WHEN_ERRATIC : recorded.status().equals("converged") ? AT_PEAK : AT_SUPREMUM;
        if (!areClose(recorded.logLikelihood(), now.logLikelihood(), tolerance, 1)) {
            found.add(change("log-likelihood", recorded.logLikelihood(), now.logLikelihood()));
        }
        return found;
    }

    private List<String> changesOfEnds(Outcome now) {
        boolean isOnRidge = !recorded.status().equals("converged")
                || recorded.ends().values().stream().anyMatch(end -> !isNumber(end) || end.equals("0"));
        Set<String> keys = new LinkedHashSet<>(recorded.ends().keySet());
        keys.addAll(now.ends().keySet());
        List<String> found = new ArrayList<>();
        for (String key : keys) {
            String before = recorded.ends().getOrDefault(key, "none");
            String after = now.ends().getOrDefault(key, "none");
            if (!areClose(before, after, isOnRidge ? OF_END_ON_RIDGE : OF_END, 0)) {
                found.add(change(key, before, after));
            }
        }
        return found;
    }

    private static boolean areClose(String before, String after, double tolerance, double leastSize) {
        if (!isNumber(before) || !isNumber(after)) {
            return before.equals(after);
        }
        double expected = Double.parseDouble(before);
        return Math.abs(Double.parseDouble(after) - expected) <= tolerance * Math.max(Math.abs(expected), leastSize);
    }

    private static boolean isNumber(String text) {
        return text.matches("-?\\d.*");
    }

    private static String change(String what, Object before, Object after) {
        return what + " " + before + " is now " + after;
    }
}
