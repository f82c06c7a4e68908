package io.lifetest.requests;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One kind of request: its name, its options and what it does with them. {@link Requests} has the usual ones.
 *
 * @param <R> the type of its result
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class Analysis<R> {
    private final String name;
    private final String summary;
    private final List<RequestOption<?>> options;

    /** Takes the options in groups, in the order of its help. */
    protected Analysis(String name, String summary, List<List<RequestOption<?>>> options) {
        this.name = name;
        this.summary = summary;
        this.options = options.stream().flatMap(List::stream).toList();
    }

    public final String name() {
        return name;
    }

    public final String summary() {
        return summary;
    }

    public final List<RequestOption<?>> options() {
        return options;
    }

    /** Starts a request with no option given. */
    public final Request<R> request() {
        return request(OptionValues.noneOf(options));
    }

    /** Starts one with those of some values that are its own. */
    public final Request<R> request(OptionValues values) {
        return new Request<>(this, values.under(options), Optional.empty(), Monitor.NONE);
    }

    /** Is given every required option. */
    protected abstract R run(OptionValues values, Catalog catalog, Monitor monitor);
}
