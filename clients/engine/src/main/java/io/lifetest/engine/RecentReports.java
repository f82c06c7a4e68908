package io.lifetest.engine;

import io.lifetest.reports.Report;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps the latest reports while there is memory, so that a plot or a summary needs no second fit. */
final class RecentReports {
    private static final int MOST = 16;

    /** No handle of an earlier engine can match one of these. */
    private final String prefix = ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + "-";

    private final Map<String, SoftReference<Report>> reports = new LinkedHashMap<>(2 * MOST, 0.75f, true);
    private long count;

    /** Returns its handle. */
    String keep(Report report) {
        String handle = prefix + ++count;
        reports.put(handle, new SoftReference<>(report));
        if (reports.size() > MOST) {
            reports.remove(reports.keySet().iterator().next());
        }
        return handle;
    }

    Optional<Report> find(String handle) {
        return Optional.ofNullable(reports.get(handle)).map(SoftReference::get);
    }
}
