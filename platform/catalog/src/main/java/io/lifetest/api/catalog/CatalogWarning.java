package io.lifetest.api.catalog;

import io.lifetest.api.WarningKind;

/** What a catalog warns of. */
enum CatalogWarning implements WarningKind {
    DUPLICATE_PLUGIN("Two plugins of one kind share an id, so neither can be used.");

    private final String meaning;

    CatalogWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
