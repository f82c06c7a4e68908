package io.lifetest.all.corpus;

import io.lifetest.api.fit.Fit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Chooses this run's cases by the system properties, and fits each once for all the tests. */
final class Corpus {
    /** How many times to refit each case to nudged data while recording; negative in a run that only compares. */
    static final int NUDGES = Integer.getInteger("lifetest.corpus.record", -1);

    private static final String ONLY = System.getProperty("lifetest.corpus.only", "");
    private static final Set<String> QUICK_PARTS = Set.of("family", "effect", "causes");
    private static final int ONE_IN = 12;
    private static final Map<String, Fit> FITS = new ConcurrentHashMap<>();

    private Corpus() {}

    static List<Case> chosen() {
        if (!ONLY.isEmpty() || NUDGES >= 0 || Integer.getInteger("lifetest.effort", 1) > 1) {
            Pattern pattern = Pattern.compile(ONLY);
            return Cases.all().stream()
                    .filter(each -> pattern.matcher(each.name()).find())
                    .toList();
        }
        Set<String> published = PublishedFamily.all().stream()
                .filter(PublishedFamily::isQuick)
                .flatMap(family -> family.cases().stream())
                .map(Case::name)
                .collect(Collectors.toSet());
        return Cases.all().stream()
                .filter(each -> each.part().equals("published")
                        ? published.contains(each.name())
                        : QUICK_PARTS.contains(each.part()) || each.name().hashCode() % ONE_IN == 0)
                .toList();
    }

    static Fit fit(Case each) {
        Fit known = FITS.get(each.name());
        if (known == null) {
            known = each.fit(CorpusFiles.data(each.data()));
            FITS.put(each.name(), known);
        }
        return known;
    }

    /** Gives each case a task of its own, since a few take a thousand times as long as most. */
    static <T> List<T> onAllCores(List<Case> cases, Function<Case, T> work) {
        ForkJoinPool pool = new ForkJoinPool();
        try {
            List<ForkJoinTask<T>> tasks = cases.stream()
                    .map(each -> pool.submit(() -> work.apply(each)))
                    .toList();
            return tasks.stream().map(ForkJoinTask::join).toList();
        } finally {
            pool.shutdown();
        }
    }
}
