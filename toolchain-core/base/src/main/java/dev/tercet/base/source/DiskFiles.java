package dev.tercet.base.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The real file system. */
public final class DiskFiles implements FileAccess {
    @Override
    public boolean isFile(Path path) {
        return Files.isRegularFile(path);
    }

    @Override
    public byte[] read(Path path) throws IOException {
        return Files.readAllBytes(path);
    }

    @Override
    public void write(Path path, byte[] content) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            // A device such as /dev/null must be written to, not replaced.
            Files.write(path, content);
            return;
        }
        Path target = exists ? path.toRealPath() : path;
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".tercet-" + unique + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            if (exists) {
                keepPermissions(target, draft);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A file that a team shares stays shared. One that was read-only shows that it has been changed. */
    private static void keepPermissions(Path old, Path draft) {
        try {
            Set<PosixFilePermission> permissions = EnumSet.of(PosixFilePermission.OWNER_WRITE);
            permissions.addAll(Files.getPosixFilePermissions(old));
            Files.setPosixFilePermissions(draft, permissions);
        } catch (IOException | UnsupportedOperationException hasNone) {
            // The content matters more, and the file has the permissions of a new one.
        }
    }

    @Override
    public void delete(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            Files.deleteIfExists(path);
        }
    }
}
