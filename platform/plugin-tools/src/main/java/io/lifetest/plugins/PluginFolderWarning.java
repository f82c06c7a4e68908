package io.lifetest.plugins;

import io.lifetest.api.WarningKind;

/** What the loading of plugin folders warns of. */
enum PluginFolderWarning implements WarningKind {
    NO_PLUGINS("No jar in the plugin folders provides a plugin.");

    private final String meaning;

    PluginFolderWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
