package io.lifetest.plugins;

import io.lifetest.api.catalog.Catalog;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One jar in a plugin folder.
 *
 * @param entries the names of the files in it
 * @param module absent if the jar cannot be a module, as when its classes have no package
 */
record PluginJar(Path path, Set<String> entries, Optional<ModuleDescriptor> module) {
    private static final String API = "io.lifetest.api";

    static PluginJar open(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            Set<String> entries = jar.stream().map(JarEntry::getName).collect(Collectors.toSet());
            try {
                return new PluginJar(
                        path,
                        entries,
                        ModuleFinder.of(path).findAll().stream().findFirst().map(found -> found.descriptor()));
            } catch (FindException unfit) {
                if (entries.contains("module-info.class")) {
                    throw new IOException(
                            "its module descriptor is damaged, or was compiled for a newer Java than "
                                    + Runtime.version().feature(),
                            unfit);
                }
                return new PluginJar(path, entries, Optional.empty());
            }
        }
    }

    /** Returns whether it provides one of Lifetest's services, as against being a library for a jar that does. */
    boolean isPlugin() {
        return entries.stream().anyMatch(name -> name.startsWith("META-INF/services/" + API))
                || module.stream()
                        .flatMap(descriptor -> descriptor.provides().stream())
                        .anyMatch(provides -> provides.service().startsWith(API));
    }

    boolean holds(String className) {
        return entries.contains(className.replace('.', '/') + ".class");
    }

    /**
     * Loads the jar in a module layer of its own, or in a class loader of its own if it cannot be a module.
     *
     * @throws IOException if it needs something that is not there
     */
    ClassLoader load(List<PluginJar> libraries) throws IOException {
        requireKnownApi();
        ClassLoader parent = Catalog.class.getClassLoader();
        if (module.isPresent() && Catalog.class.getModule().isNamed()) {
            ModuleLayer boot = Catalog.class.getModule().getLayer();
            String name = module.get().name();
            if (boot.findModule(name).isPresent()) {
                throw new IOException("Lifetest already has a module called " + name);
            }
            try {
                // Coming after the parent, a bundled copy of the API is passed over and cannot hide the real one.
                ModuleFinder finder = ModuleFinder.of(paths(libraries.stream()
                                .filter(library -> library.module().isPresent()))
                        .toArray(Path[]::new));
                Configuration resolved = boot.configuration().resolve(ModuleFinder.of(), finder, roots(libraries));
                return boot.defineModulesWithOneLoader(resolved, parent).findLoader(name);
            } catch (FindException | ResolutionException | LayerInstantiationException unresolved) {
                if (!module.get().isAutomatic()) {
                    throw new IOException(unresolved.getMessage(), unresolved);
                }
            }
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : paths(libraries.stream())) {
            urls.add(jar.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    /** A plain jar does not say what it needs, so it gets every library. */
    private List<String> roots(List<PluginJar> libraries) {
        boolean plain = module.orElseThrow().isAutomatic();
        return Stream.concat(Stream.of(this), libraries.stream().filter(library -> plain))
                .flatMap(jar -> jar.module().stream())
                .map(ModuleDescriptor::name)
                .toList();
    }

    private List<Path> paths(Stream<PluginJar> libraries) {
        return Stream.concat(Stream.of(this), libraries).map(PluginJar::path).toList();
    }

    private void requireKnownApi() throws IOException {
        Optional<ModuleDescriptor.Version> ours =
                Optional.ofNullable(Catalog.class.getModule().getDescriptor()).flatMap(ModuleDescriptor::version);
        Optional<ModuleDescriptor.Version> theirs = module.stream()
                .flatMap(descriptor -> descriptor.requires().stream())
                .filter(requires -> requires.name().equals(API))
                .findFirst()
                .flatMap(ModuleDescriptor.Requires::compiledVersion);
        if (ours.isPresent() && theirs.isPresent() && theirs.get().compareTo(ours.get()) > 0) {
            throw new IOException("it was built for Lifetest " + theirs.get() + ", and this is " + ours.get());
        }
    }
}
