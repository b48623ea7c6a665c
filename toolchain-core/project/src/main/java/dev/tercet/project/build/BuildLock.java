package dev.tercet.project.build;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.tool.ToolContext;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Keeps other builds, in this process or in others, out of some output folders. It goes with its process. */
final class BuildLock implements AutoCloseable {
    private static final long RETRY_MILLISECONDS = 50;

    private final List<FileChannel> channels = new ArrayList<>();

    private BuildLock() {}

    /** Creates the folders, and waits for them until the build is cancelled. */
    static BuildLock acquire(List<Path> folders, BooleanSupplier cancelled, Runnable onWaiting) {
        BuildLock lock = new BuildLock();
        try {
            // Every build takes them in one order, so no two can wait for each other.
            folders.stream()
                    .map(BuildLock::created)
                    .distinct()
                    .sorted()
                    .forEach(folder -> await(lock.open(folder), cancelled, onWaiting));
            return lock;
        } catch (Abort failure) {
            lock.close();
            throw failure;
        }
    }

    @Override
    public void close() {
        try {
            for (FileChannel channel : channels) {
                channel.close();
            }
        } catch (IOException e) {
            throw cannotWrite("the build's lock", e);
        }
    }

    private static Path created(Path folder) {
        try {
            return Files.createDirectories(folder).toRealPath();
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private FileChannel open(Path folder) {
        try {
            FileChannel channel =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channels.add(channel);
            return channel;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private static void await(FileChannel channel, BooleanSupplier cancelled, Runnable onWaiting) {
        for (boolean first = true; !tryLock(channel); first = false) {
            if (first) {
                onWaiting.run();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLISECONDS));
            if (cancelled.getAsBoolean()) {
                throw new Abort(CommonMessages.CANCELLED.of());
            }
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException fileSystemHasNoLocks) {
            return true;
        }
    }

    private static Abort cannotWrite(Object what, IOException failure) {
        return new Abort(CommonMessages.CANNOT_WRITE.of(what, ToolContext.reason(failure)));
    }
}
