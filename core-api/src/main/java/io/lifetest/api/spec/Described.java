package io.lifetest.api.spec;

import java.util.List;
import org.apiguardian.api.API;

/** Something a user selects by name in the spec grammar, and which {@code lifetest list} shows. */
@API(status = API.Status.STABLE)
public interface Described {
    /** Returns the name users type: lower-case letters, digits and hyphens, starting with a letter. */
    String id();

    /** Returns one line that tells a user what this is. */
    String summary();

    /** Returns the options, in the order in which unnamed arguments fill them. */
    default List<Option<?>> options() {
        return List.of();
    }
}
