package io.lifetest.api.model;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Spec;
import java.util.List;
import org.apiguardian.api.API;

/** A {@link Structure} whose groups stand for conditions, such as temperatures, and which has laws under others too. */
@API(status = API.Status.EXPERIMENTAL)
public interface UnderConditions extends Structure {
    /**
     * Returns the law under constant conditions. Any that are not named are those of use.
     *
     * @throws InputException if a condition is unknown, impossible or has no value
     */
    Law at(double[] p, List<Spec.Argument> conditions);

    /** Returns a group's conditions, such as {@code celsius=80}. */
    String describe(int group);
}
