package io.lifetest.api;

import java.io.Serializable;
import java.util.List;
import org.apiguardian.api.API;

/**
 * An option of a request, as a message names it.
 *
 * @param values none if only the name is meant, and several if the option repeats
 * @param isSwitchedOn whether it is one that takes no value, and is to be given
 */
@API(status = API.Status.EXPERIMENTAL)
public record OptionUse(String name, List<String> values, boolean isSwitchedOn) implements Serializable {
    public OptionUse {
        values = List.copyOf(values);
    }
}
