package io.lifetest.data;

import io.lifetest.api.Place;
import io.lifetest.data.table.RowSource;
import io.lifetest.data.table.Table;
import io.lifetest.data.warranty.Calendar;
import io.lifetest.data.warranty.WarrantyNames;
import io.lifetest.data.warranty.WarrantyTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a warranty table into a recording. */
final class WarrantyReader {
    private WarrantyReader() {}

    static Recording read(Place file, RowSource source, ReadingOptions options) {
        Table table = new Table(source, new WarrantyNames());
        WarrantyTable warranty = new WarrantyTable(table, options.layout.orElseThrow(), options.decimal);
        Recording.Builder recording = new Recording.Builder(file, "", Optional.empty());
        recording.timedIn(
                warranty.calendar().map(Calendar::unit).or(() -> Optional.of("periods")), warranty.calendar());
        warranty.observations().forEach(recording::add);
        String reading = Stream.of(warranty.reading(), table.remarks(), table.skipped())
                .flatMap(List::stream)
                .collect(Collectors.joining("; "));
        return recording.build(reading, warranty.warnings(), Optional.empty());
    }
}
