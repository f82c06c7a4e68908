package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An analysis with its options. It is immutable; each method that returns a request returns a changed copy.
 * Bad input is an {@link InputException}. A {@link JobRunner} runs one so that it can be cancelled.
 *
 * @param <R> the type of its result
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Request<R> {
    private final Analysis<R> analysis;
    private final OptionValues values;
    private final Optional<Catalog> catalog;
    private final Monitor monitor;

    Request(Analysis<R> analysis, OptionValues values, Optional<Catalog> catalog, Monitor monitor) {
        this.analysis = analysis;
        this.values = values;
        this.catalog = catalog;
        this.monitor = monitor;
    }

    /** Adds a value to an option that repeats, and otherwise sets it. */
    public <T> Request<R> with(RequestOption<T> option, T value) {
        return new Request<>(analysis, values.with(option, value), catalog, monitor);
    }

    /** Names the plugins. Otherwise each run loads those on the class path or module path. */
    public Request<R> using(Catalog plugins) {
        return new Request<>(analysis, values, Optional.of(plugins), monitor);
    }

    public Request<R> watchedBy(Monitor listener) {
        return new Request<>(analysis, values, catalog, listener);
    }

    /** Returns a request for another analysis, with the options that both have. */
    public <S> Request<S> as(Analysis<S> other) {
        return new Request<>(other, values.under(other.options()), catalog, monitor);
    }

    public R run() {
        values.requireComplete();
        return analysis.run(values, catalog.orElseGet(Catalog::load), monitor);
    }

    /** Runs it on the rows of each value of a column, in parallel. A group with bad data is refused, and the rest go on. */
    public Groups<R> runBy(String column) {
        if (!(analysis instanceof DataAnalysis<R> ofData)) {
            throw InputException.of("There are no data to split in ", Message.analysis(analysis.name()), ".");
        }
        values.requireComplete();
        return ofData.runBy(column, values, catalog.orElseGet(Catalog::load), monitor);
    }
}
