package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** An analysis of one data file. Its options are checked before the file is read, since that may be large. */
@API(status = API.Status.EXPERIMENTAL)
public abstract class DataAnalysis<R> extends Analysis<R> {
    /** The analysis with its options read, for any data. */
    public interface Prepared<R> {
        R on(DataSet data);

        /** Tries what can be tried without data, for a caller that has much to do before it needs this. */
        default void rehearse() {}

        /** Takes the rows as they were written, and the plan that the user named. */
        default R on(Recording recording, Optional<TestPlan> plan, Catalog catalog) {
            return on(recording.under(plan, catalog));
        }
    }

    protected DataAnalysis(String name, String summary, List<List<RequestOption<?>>> options) {
        super(name, summary, options);
    }

    /** Reads the options, for a caller that has the data already. */
    public final Prepared<R> prepare(OptionValues values, Catalog catalog) {
        return prepare(values, effects(values, catalog), catalog, Monitor.NONE);
    }

    protected abstract Prepared<R> prepare(
            OptionValues values, List<Effects> effects, Catalog catalog, Monitor monitor);

    /** Returns each set of effects whose columns are to be read. */
    protected List<Effects> effects(OptionValues values, Catalog catalog) {
        return List.of(Models.effects(values, catalog));
    }

    @Override
    protected final R run(OptionValues values, Catalog catalog, Monitor monitor) {
        List<Effects> effects = effects(values, catalog);
        Prepared<R> prepared = prepare(values, effects, catalog, monitor);
        Optional<TestPlan> plan = DataOptions.plan(values, catalog);
        Recording whole = values.get(DataOptions.DATA).read(DataOptions.reading(values, effects));
        try {
            return prepared.on(whole, plan, catalog);
        } catch (InputException fault) {
            throw whole.place(fault);
        }
    }

    final Groups<R> runBy(String column, OptionValues values, Catalog catalog, Monitor monitor) {
        List<Effects> effects = effects(values, catalog);
        Prepared<R> prepared = prepare(values, effects, catalog, Monitor.NONE);
        Optional<TestPlan> plan = DataOptions.plan(values, catalog);
        return Groups.of(
                column,
                values.get(DataOptions.DATA).readBy(column, DataOptions.reading(values, effects)),
                group -> prepared.on(group, plan, catalog),
                monitor);
    }
}
