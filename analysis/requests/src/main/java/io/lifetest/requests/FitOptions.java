package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.COMMA_SEPARATED;
import static io.lifetest.requests.RequestOption.Trait.REPEATS;
import static io.lifetest.requests.RequestOption.Trait.REQUIRED;

import io.lifetest.api.Message;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.spec.Described;
import io.lifetest.data.DataFile;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The model, the way to estimate it, and what to ask of the fit. */
@API(status = API.Status.EXPERIMENTAL)
public final class FitOptions {
    private static final Message SEE_LIST = Message.of("; see ", Message.analysis("list"), ".");

    public static final RequestOption<String> MODEL = spec("model", "The family, assembly or formula", SEE_LIST)
            .being(REQUIRED)
            .suggesting(Catalog::families);
    public static final RequestOption<String> FIX = RequestOption.<String>of(
                    "fix", ValueType.ASSIGNMENT, "NAME=VALUE", "Hold a parameter fixed.")
            .being(REPEATS);

    public static final RequestOption<String> EFFECT = RequestOption.<String>of(
                    "effect",
                    ValueType.TEXT,
                    "'TARGET ~ TERMS'",
                    "How conditions change life, hazard or a parameter, such as 'life ~ arrhenius(celsius)'.")
            .being(REPEATS);
    public static final RequestOption<String> USE = RequestOption.<String>of(
                    "use",
                    ValueType.ASSIGNMENTS,
                    "NAME=VALUE,...",
                    "The use conditions, which the parameters and quantities then describe.")
            .being(REPEATS);
    public static final RequestOption<DataFile> STRESS = RequestOption.of(
            "stress",
            ValueType.DATA,
            "FILE",
            "A step-stress schedule, with the columns from, to or duration, and one for each condition.");

    public static final RequestOption<String> CAUSES = RequestOption.of(
            "causes",
            ValueType.TEXT,
            "COLUMN",
            "The column with each failure's cause, which may be the status. Without data, the causes' names: seal,bearing.");
    public static final RequestOption<String> CAUSE_MODEL = RequestOption.<String>of(
                    "cause-model",
                    ValueType.ASSIGNMENT,
                    "CAUSE=SPEC",
                    "A cause's own family, in place of ",
                    MODEL.named(),
                    ".")
            .being(REPEATS);
    public static final RequestOption<String> COMMON = RequestOption.<String>of(
                    "common", ValueType.TEXT, "NAME", "A parameter that is the same for every cause.")
            .being(REPEATS, COMMA_SEPARATED);

    public static final RequestOption<String> METHOD =
            spec("method", "The estimator, such as ml or bayes.").orElse("ml").suggesting(Catalog::estimators);
    public static final RequestOption<String> PRIOR = RequestOption.<String>of(
                    "prior",
                    ValueType.ASSIGNMENT,
                    "NAME=SPEC",
                    "A prior for a Bayes method, such as 'alpha=gamma(2, 1)'.")
            .being(REPEATS);
    public static final RequestOption<String> LOSS =
            spec("loss", "The loss for a Bayes method (default: squared).").suggesting(offered(Estimator::losses));
    public static final RequestOption<Double> LEVEL = RequestOption.<Double>of(
                    "level", ValueType.NUMBER, "P", "The intervals' level.")
            .orElse(0.95);
    public static final RequestOption<String> BOUND = RequestOption.<String>of(
                    "bound", ValueType.TEXT, "SIDE", "lower or upper, for one-sided bounds at that level.")
            .suggesting("lower", "upper");
    public static final RequestOption<Long> SEED = RequestOption.<Long>of(
                    "seed", ValueType.WHOLE, "N", "The random seed.")
            .orElse(1L);
    public static final RequestOption<String> INTERVAL =
            spec("interval", "The kind of interval", SEE_LIST).suggesting(offered(Estimator::intervals));
    public static final RequestOption<String> QUANTITY = spec(
                    "quantity",
                    "Also estimate reliability(t), hazard(t), reversed-hazard(t), quantile(p), b10, mean, mission(d, age), replacement-age(planned, failure) and more;"
                            + " under effects also quantile(p, at(celsius=80)), acceleration or outlives; with causes also incidence(t, cause=A), share(cause=A), and any with cause=A or without=A.")
            .being(REPEATS)
            .suggesting(Catalog::quantities);

    public static final RequestOption<String> TARGET = spec(
                    "target",
                    "What to predict: censored (default), order(n), record(count), remaining, failures(by), or returns(periods), the default for a warranty table.")
            .suggesting(Catalog::targets);
    public static final RequestOption<String> PREDICTOR = spec(
                    "predictor", "How (default: calibrated, or bayes after a Bayes method).")
            .suggesting(Catalog::predictors);

    public static final List<RequestOption<?>> OF_EFFECTS = List.of(EFFECT, USE, STRESS);
    public static final List<RequestOption<?>> OF_CAUSES = List.of(CAUSES, CAUSE_MODEL, COMMON);
    static final List<RequestOption<?>> OF_ESTIMATION = List.of(MODEL, FIX, METHOD, PRIOR, LOSS, LEVEL, BOUND, SEED);

    private FitOptions() {}

    private static RequestOption<String> spec(String name, Object... description) {
        return RequestOption.of(name, ValueType.TEXT, "SPEC", description);
    }

    private static Function<Catalog, List<? extends Described>> offered(Function<Estimator, List<Described>> offer) {
        return catalog -> catalog.estimators().stream()
                .flatMap(each -> offer.apply(each).stream())
                .toList();
    }
}
