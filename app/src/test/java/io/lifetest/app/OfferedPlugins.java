package io.lifetest.app;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Puts some classes of the tests on the service path for the length of each test. */
final class OfferedPlugins implements BeforeEachCallback, AfterEachCallback {
    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
    private final Map<Class<?>, Class<?>> providers;

    OfferedPlugins(Map<Class<?>, Class<?>> providerByService) {
        providers = providerByService;
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "services");
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        for (Map.Entry<Class<?>, Class<?>> provider : providers.entrySet()) {
            Files.writeString(
                    services.resolve(provider.getKey().getName()),
                    provider.getValue().getName());
        }
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Thread.currentThread().setContextClassLoader(usual);
    }
}
