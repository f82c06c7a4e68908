package io.lifetest.data.warranty;

import io.lifetest.api.Message;
import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.Vocabulary;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the row of names in a warranty table, where periods head most columns. The units shipped stand for its times. */
public final class WarrantyNames implements Vocabulary {
    private static final int LAST_PLACE = 4;
    private static final Pattern SHIPPED = Pattern.compile(
            "(?is)(?!.*(?:month|period|date|week|quarter|year|return))(?:.*(?:ship|sold|sales|qty|quantit|units|service|volume|produc(?:ed|tion)|built|deliver|install).*|n)");

    /** Before the periods of a transposed table, which may be numbers. */
    private static final Pattern CORNER = Pattern.compile("(?i)(?:\\p{L}+ )?(?:month|period|week|quarter|year|lot)");

    @Override
    public OptionalInt timeColumn(List<String> names) {
        int shipped = IntStream.range(0, Math.min(LAST_PLACE, names.size()))
                .filter(place -> isKnown(names.get(place)))
                .reduce((earlier, later) -> later)
                .orElse(1);
        boolean isNames = names.stream().skip(shipped + 1L).anyMatch(name -> !name.isEmpty())
                && (CORNER.matcher(names.get(0)).matches()
                        || names.stream()
                                .limit(shipped + 1L)
                                .noneMatch(name -> CellTypes.of(name).isNumber()));
        return isNames ? OptionalInt.of(shipped) : OptionalInt.empty();
    }

    @Override
    public boolean isKnown(String name) {
        return SHIPPED.matcher(name).matches();
    }

    @Override
    public Message ifUnnamed() {
        return Message.of("There is no row of names; add one such as month,shipped,2025-07,2025-08.");
    }

    @Override
    public boolean hasValuesForNames() {
        return true;
    }
}
