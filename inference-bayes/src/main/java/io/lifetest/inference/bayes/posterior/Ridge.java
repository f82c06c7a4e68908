package io.lifetest.inference.bayes.posterior;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Profile;
import io.lifetest.numerics.search.Walk;
import java.util.ArrayList;
import java.util.List;

/** A posterior's profile along one axis, on one side of a mode. */
public record Ridge(int axis, Walk walk) {
    /** Returns the ridges on both sides of every axis, each down to a floor. */
    static List<Ridge> allFrom(Mode mode, Posterior posterior, double floor) {
        List<Ridge> ridges = new ArrayList<>();
        for (int axis = 0; axis < posterior.size(); axis++) {
            Profile profile = new Profile(posterior, axis);
            ridges.add(new Ridge(axis, profile.walkRoughly(mode.top(), -mode.stride(axis), floor)));
            ridges.add(new Ridge(axis, profile.walkRoughly(mode.top(), mode.stride(axis), floor)));
        }
        return ridges;
    }

    /** Returns whether it falls at every step down to the floor, and so passes no other hill. */
    boolean fallsThroughout() {
        List<Climb> points = walk.points();
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).isLost()
                    || !(points.get(i).value() < points.get(i - 1).value())) {
                return false;
            }
        }
        return walk.end() == Walk.End.FELL;
    }
}
