package io.lifetest.reports.content;

import io.lifetest.api.WarningKind;

/** What a report itself warns of. */
enum ReportWarning implements WarningKind {
    ABRIDGED("There are too many predictions to list, so a spread of them is shown. The target can name others."),
    BAD_INPUT("The data of one group could not be used, so it has no result. The other groups are not affected."),
    FAILED_GROUPS("Some groups have no result, and each of them says why."),
    INFINITE_MEAN("The law's mean is infinite, or too large for a number. Its median exists."),
    NO_FAILURES("No unit failed in the sample that was drawn, so it cannot be fitted."),
    NOT_IDENTIFIABLE("Some parameters can change together without changing the law, so no data can determine them.");

    private final String meaning;

    ReportWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
