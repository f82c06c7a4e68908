package io.lifetest.data.table;

import io.lifetest.api.Message;
import java.util.List;
import java.util.OptionalInt;

/** The names that columns go by, which tell a row of names from a title. */
public interface Vocabulary {
    /** Returns the place of a name that stands for times, if there is one. */
    OptionalInt timeColumn(List<String> names);

    /** Returns the message for a file in which no row has such a name. */
    Message ifUnnamed();

    default boolean isKnown(String name) {
        return timeColumn(List.of(name)).isPresent();
    }

    default boolean isStatus(String name) {
        return false;
    }

    /** Returns whether numbers and dates may head columns, as periods do in a warranty table. */
    default boolean hasValuesForNames() {
        return false;
    }
}
