package io.lifetest.api.catalog;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.TakesIntervals;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The usable plugins of one kind, with a record of those that are broken or share an id. */
final class PluginRegistry<P extends Described> {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*");

    /** A loader that keeps failing at one place would otherwise be asked for ever. */
    private static final int MOST_FAULTS = 50;

    private final String kind;
    private final Class<P> service;
    private final Map<String, List<P>> byId = new TreeMap<>();
    private final Set<Warning> problems = new LinkedHashSet<>();

    PluginRegistry(String kind, Class<P> service, List<Catalog.Source> sources) {
        this.kind = kind;
        this.service = service;
        Set<Class<?>> seen = new HashSet<>();
        for (Catalog.Source source : sources) {
            Iterator<ServiceLoader.Provider<P>> providers =
                    ServiceLoader.load(service, source.loader()).stream().iterator();
            for (int faults = 0; faults < MOST_FAULTS; ) {
                try {
                    if (!providers.hasNext()) {
                        break;
                    }
                    ServiceLoader.Provider<P> provider = providers.next();
                    // A plugin's loader finds its parent's providers again.
                    if (seen.add(provider.type())) {
                        add(provider.get());
                    }
                } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                    faults++;
                    problems.add(CommonWarning.BROKEN_PLUGIN.of(
                            "A " + kind + " in " + source.name() + " is left out: " + reason(broken)));
                }
            }
        }
        byId.values().stream()
                .filter(same -> same.size() > 1)
                .forEach(same -> problems.add(CatalogWarning.DUPLICATE_PLUGIN.of(clash(same))));
    }

    /** Copies a registry, and adds those of some objects that provide its service. Whoever adds them in code hears of a fault at once. */
    PluginRegistry(PluginRegistry<?> earlier, Class<P> service, List<Described> more) {
        this.kind = earlier.kind;
        this.service = service;
        earlier.byId.forEach((id, same) ->
                byId.put(id, same.stream().map(service::cast).collect(Collectors.toCollection(ArrayList::new))));
        problems.addAll(earlier.problems);
        more.stream().filter(service::isInstance).map(service::cast).forEach(plugin -> {
            try {
                add(plugin);
            } catch (LinkageError | RuntimeException broken) {
                throw new InputException(
                        "The " + kind + " " + plugin.getClass().getName() + " cannot be added: " + reason(broken));
            }
            get(plugin.id());
        });
    }

    Class<P> service() {
        return service;
    }

    List<P> plugins() {
        return byId.values().stream()
                .filter(same -> same.size() == 1)
                .map(same -> same.get(0))
                .toList();
    }

    Set<String> ids() {
        return byId.keySet();
    }

    Set<Warning> problems() {
        return problems;
    }

    P get(String id) {
        List<P> found = byId.get(id);
        if (found == null) {
            throw InputException.unknown(kind, id, byId.keySet());
        }
        if (found.size() > 1) {
            throw new InputException(clash(found));
        }
        return found.get(0);
    }

    /** Calls what listing it would call, so that a plugin which throws there is caught here. */
    private void add(P plugin) {
        String id = plugin.id();
        Objects.requireNonNull(plugin.summary(), "its summary is null");
        plugin.options().forEach(Option::name);
        if (!ID.matcher(id).matches()) {
            throw new IllegalStateException(
                    "the id " + Text.quote(id) + " is not lower-case letters, digits and hyphens");
        }
        if (plugin instanceof LifetimeDistribution family
                && family.parameters().stream().map(Parameter::name).distinct().count()
                        < family.parameters().size()) {
            throw new IllegalStateException("two parameters of " + id + " share a name");
        }
        if (plugin instanceof Estimator estimator) {
            Estimator alone = estimator instanceof TakesIntervals able ? able.withIntervals(List.of()) : estimator;
            Stream.of(alone.intervals(), estimator.priors(), estimator.losses())
                    .flatMap(List::stream)
                    .forEach(Described::id);
        }
        if (plugin instanceof IntervalMethod interval) {
            Objects.requireNonNull(interval.traits(), "its traits are null");
            interval.precedence();
            interval.needsLikelihood();
        }
        byId.computeIfAbsent(id, first -> new ArrayList<>()).add(plugin);
    }

    private String clash(List<P> same) {
        return "The " + kind + " '" + same.get(0).id() + "' is provided by "
                + same.stream().map(PluginRegistry::origin).collect(Collectors.joining(" and by "))
                + ", so it cannot be used; remove or rename one.";
    }

    private static String origin(Object plugin) {
        return Optional.ofNullable(plugin.getClass().getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(location -> URLDecoder.decode(location.getPath().replace("+", "%2B"), StandardCharsets.UTF_8))
                .orElse(plugin.getClass().getName());
    }

    private static String reason(Throwable fault) {
        Throwable root = fault;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            root = cause;
        }
        if (root instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than " + Runtime.version().feature()
                    + "; rebuild it with release 17, or use a newer JDK.";
        }
        return root
                + (root instanceof LinkageError || root instanceof ClassNotFoundException
                        ? "; it needs a library that is missing, or a newer Lifetest."
                        : "; repair or remove it.");
    }
}
