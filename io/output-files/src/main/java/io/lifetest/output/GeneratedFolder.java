package io.lifetest.output;

import io.lifetest.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A folder that is written again and again, where users may keep and edit files too. It holds a checksum of each file that it
 * wrote, and replaces or deletes only one that still matches. Files are named from the folder, with slashes.
 */
public final class GeneratedFolder {
    /** In the format of sha256sum. */
    public static final String CHECKSUMS = ".lifetest-checksums";

    private final Path folder;
    private final Set<String> checksums = new TreeSet<>();

    /** Reads what earlier runs wrote, and changes nothing yet. */
    public GeneratedFolder(Path folder) {
        this.folder = folder;
        if (holds(CHECKSUMS)) {
            checksums.addAll(read(CHECKSUMS).lines().toList());
        }
    }

    public static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public boolean holds(String name) {
        return Files.exists(folder.resolve(name));
    }

    public String read(String name) {
        return attempt(name, Files::readString);
    }

    /** Makes a folder within this one, and returns it. */
    public Path create(String name) {
        return attempt(name, Files::createDirectories);
    }

    /**
     * Checks that some files may be replaced.
     *
     * @throws InputException if one is not as this folder wrote it
     */
    public void requireReplaceable(Collection<String> names) {
        List<String> others = names.stream()
                .filter(name -> holds(name) && !checksums.contains(presentChecksum(name)))
                .toList();
        if (!others.isEmpty()) {
            throw new InputException(
                            "Lifetest has no record of writing what is now in " + String.join(", ", others)
                                    + ", so replacing that could lose your work; rename or delete it, or choose another folder.")
                    .in(folder.toString());
        }
    }

    /** Returns the names of those files that are not there with these contents. */
    public List<String> changed(Map<String, byte[]> files) {
        return files.entrySet().stream()
                .filter(file -> !checksum(file.getKey(), file.getValue()).equals(presentChecksum(file.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Writes files in their order, or none of them if one may not be replaced.
     *
     * @throws InputException then, or if one cannot be written
     */
    public void write(Map<String, byte[]> files) {
        List<String> changed = changed(files);
        requireReplaceable(changed);
        List<String> former =
                changed.stream().filter(this::holds).map(this::presentChecksum).toList();
        // Until all are written either version counts as its own, so that an interrupted run can be repeated.
        files.forEach((name, bytes) -> checksums.add(checksum(name, bytes)));
        saveChecksums();
        files.forEach((name, bytes) -> {
            if (changed.contains(name)) {
                create(name.substring(0, name.lastIndexOf('/') + 1));
                new OutputFile(folder.resolve(name)).writeBytes(out -> out.write(bytes));
            }
        });
        former.forEach(checksums::remove);
        saveChecksums();
    }

    /** Deletes a file if it is as this folder wrote it. */
    public void deleteOwn(String name) {
        if (checksums.remove(presentChecksum(name))) {
            attempt(name, Files::deleteIfExists);
            saveChecksums();
        }
    }

    /** Returns the files in a folder within this one. */
    public List<String> list(String name) {
        return attempt(name, path -> {
            try (Stream<Path> files = Files.list(path)) {
                return files.map(file -> name + "/" + file.getFileName()).toList();
            }
        });
    }

    /** Gives the name alone, which is no checksum, for anything but a plain file. */
    private String presentChecksum(String name) {
        return attempt(name, path -> Files.isRegularFile(path) ? checksum(name, Files.readAllBytes(path)) : name);
    }

    private static String checksum(String name, byte[] bytes) {
        return digest(bytes) + "  " + name;
    }

    private void saveChecksums() {
        create("");
        new OutputFile(folder.resolve(CHECKSUMS)).write(out -> checksums.forEach(out::println));
    }

    private interface FileAction<T> {
        T run(Path path) throws IOException;
    }

    private <T> T attempt(String name, FileAction<T> action) {
        Path path = folder.resolve(name);
        try {
            return action.run(path);
        } catch (IOException unusable) {
            throw new InputException("This cannot be read or written (" + unusable + "); choose another folder.")
                    .in(path.toString());
        }
    }
}
