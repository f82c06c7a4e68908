package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.TestPlan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** The rows of a file as they were written, before any plan is applied. */
public final class Recording {
    private final String file;
    private final Sample sample;
    private final Lines lines;
    private final List<Warning> warnings;

    private Recording(Builder builder, Header header) {
        file = builder.file;
        sample = builder.sample.build();
        lines = builder.lines;
        warnings = header.warnings();
    }

    /** Completes the rows by the plan, if the user named one. */
    public DataSet under(Optional<TestPlan> plan, Catalog catalog) {
        Sample completed =
                plan.map(named -> placingFaults(() -> named.sample(sample))).orElse(sample);
        return new DataSet(this, completed, plan);
    }

    String file() {
        return file;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Runs a step, and puts this file in front of a fault in the data, with the line if one time is to blame. */
    <T> T placingFaults(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException fault) {
            if (!fault.isAboutData()) {
                throw fault;
            }
            OptionalLong line =
                    fault.time().isPresent() ? lines.find(fault.time().getAsDouble()) : OptionalLong.empty();
            throw fault.in(line.isPresent() ? file + ", line " + line.getAsLong() : file);
        }
    }

    static final class Builder {
        private final String file;
        private final Sample.Builder sample = Sample.builder();
        private final Lines lines = new Lines();
        private boolean empty = true;

        Builder(String file) {
            this.file = file;
        }

        void add(Row row, long line) {
            Observation main = row.main();
            sample.add(main).add(row.withdrawn());
            lines.add(main.isFailure() ? main.upper() : main.lower(), line);
            empty = false;
        }

        boolean isEmpty() {
            return empty;
        }

        Recording build(Header header) {
            return new Recording(this, header);
        }
    }
}
