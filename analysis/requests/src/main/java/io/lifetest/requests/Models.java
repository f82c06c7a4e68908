package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Masking;
import io.lifetest.data.DataSet;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Reads the effects and causes that options state, and puts a family under them. */
@API(status = API.Status.EXPERIMENTAL)
public final class Models {
    private Models() {}

    public static Effects effects(OptionValues values, Catalog catalog) {
        Effects plain = Effects.of(values.all(FitOptions.EFFECT), catalog);
        Effects effects =
                values.has(FitOptions.USE) ? plain.atUse(String.join(", ", values.all(FitOptions.USE))) : plain;
        return values.fold(
                FitOptions.STRESS,
                effects,
                (constant, file) -> constant.underStress(
                        file.readSchedule(DataOptions.shared(values).withConditions(List.of(), constant.columns()))));
    }

    /** Returns the causes of a test that has no data yet, which the options name. */
    public static Causes namedCauses(OptionValues values, Catalog catalog) {
        return masked(
                values,
                values.fold(
                        FitOptions.CAUSES,
                        declaredCauses(values, catalog),
                        (causes, names) -> causes.named(Arrays.stream(names.split(",", -1))
                                .map(String::strip)
                                .toList())));
    }

    /** Checks what the options say of causes, and returns what gives those of any data. */
    public static Function<DataSet, Causes> recordedCauses(OptionValues values, Catalog catalog) {
        boolean hasColumn = values.has(FitOptions.CAUSES);
        if (!hasColumn && (values.has(FitOptions.CAUSE_MODEL) || values.has(FitOptions.COMMON))) {
            throw InputException.of(
                    "Both ",
                    FitOptions.CAUSE_MODEL.named(),
                    " and ",
                    FitOptions.COMMON.named(),
                    " need the causes of the failures; name their column with ",
                    FitOptions.CAUSES.named(),
                    ".");
        }
        Causes declared = declaredCauses(values, catalog);
        return data -> {
            Causes causes = declared.seenIn(data.sample(), data.source().causes());
            if (hasColumn && causes.isEmpty()) {
                throw InputException.inData(Message.of(
                        "No row names a cause of failure. If all are unknown, give each cause its family, as in ",
                        FitOptions.CAUSE_MODEL.named("seal=weibull"),
                        "."));
            }
            return masked(values, causes);
        };
    }

    private static Causes declaredCauses(OptionValues values, Catalog catalog) {
        Causes causes =
                values.fold(FitOptions.CAUSE_MODEL, Causes.NONE, (before, model) -> before.withModel(model, catalog));
        return values.fold(FitOptions.COMMON, causes, Causes::withCommon);
    }

    private static Causes masked(OptionValues values, Causes causes) {
        return values.fold(
                LawOptions.MASKING, causes, (before, chance) -> before.withMasking(Masking.withChance(chance)));
    }
}
