package io.lifetest.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import io.lifetest.api.catalog.Catalog;
import jakarta.inject.Singleton;

/** What the commands are given. */
final class Wiring extends AbstractModule {
    private final Terminal terminal;

    Wiring(Terminal terminal) {
        this.terminal = terminal;
    }

    @Provides
    Terminal terminal() {
        return terminal;
    }

    @Provides
    @Singleton
    Catalog catalog() {
        return Catalog.load();
    }
}
