package io.lifetest.reports.content;

import io.lifetest.api.WarningKind;

/** What a report warns of about its own lists and groups. */
enum ReportWarning implements WarningKind {
    ABRIDGED("There are too many predictions to list, so a spread of them is shown. The target can name others."),
    BAD_INPUT("The data of one group could not be used, so it has no result. The other groups are not affected."),
    FAILED_GROUPS("Some groups have no result, and each of them says why.");

    private final String meaning;

    ReportWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
