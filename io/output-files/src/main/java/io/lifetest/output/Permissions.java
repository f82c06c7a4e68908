package io.lifetest.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Makes the file that will replace another no more open than it is, from the first byte on. */
final class Permissions {
    private Permissions() {}

    /** Creates an empty file, with the original's owner, group, mode and access list if there is an original. */
    static void createLike(Optional<Path> replaced, Path file) throws IOException {
        Files.deleteIfExists(file);
        if (replaced.isEmpty()) {
            Files.createFile(file);
            return;
        }
        Path original = replaced.get();
        // A copy is the only way that Java has to carry over an access list.
        Files.copy(original, file, StandardCopyOption.COPY_ATTRIBUTES);
        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)
                .close();
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view != null) {
            keepMode(Files.readAttributes(original, PosixFileAttributes.class), view);
        }
    }

    /** A copy drops the group with the owner, which only root can keep. Another group must not inherit its rights. */
    private static void keepMode(PosixFileAttributes original, PosixFileAttributeView copy) throws IOException {
        Set<PosixFilePermission> mode = new HashSet<>(original.permissions());
        if (!copy.readAttributes().group().equals(original.group())) {
            try {
                copy.setGroup(original.group());
            } catch (FileSystemException notAMember) {
                mode.removeIf(permission -> permission.name().startsWith("GROUP"));
            }
        }
        if (!copy.readAttributes().permissions().equals(mode)) {
            copy.setPermissions(mode);
        }
    }
}
