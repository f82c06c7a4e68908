package io.lifetest.app;

import com.google.inject.AbstractModule;

/** What the commands are given. */
final class Wiring extends AbstractModule {
    private final Terminal terminal;
    private final Plugins plugins;

    Wiring(Terminal terminal, Plugins plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    protected void configure() {
        bind(Terminal.class).toInstance(terminal);
        bind(Plugins.class).toInstance(plugins);
    }
}
