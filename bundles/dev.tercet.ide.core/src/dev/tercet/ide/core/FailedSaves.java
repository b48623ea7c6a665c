package dev.tercet.ide.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.runtime.ILog;

/** Eclipse saves over the file itself, so a full disk leaves it cut short. This puts back what the file held. */
final class FailedSaves extends BufferListener {
    private static final class Original {
        private final Path file;
        private final byte[] content;
        private final FileTime time;

        Original(Path file) throws IOException {
            this.file = file;
            this.content = Files.readAllBytes(file);
            this.time = Files.getLastModifiedTime(file);
        }

        /** In place: the only room on the disk may be what the file has just taken. */
        void restore() throws IOException {
            if (!Arrays.equals(Files.readAllBytes(file), content)) {
                Files.write(file, content);
                // Else the next save would ask about a change by another program.
                Files.setLastModifiedTime(file, time);
            }
        }
    }

    private final Map<IFileBuffer, Original> originals = new ConcurrentHashMap<>();

    @Override
    public void stateChanging(IFileBuffer buffer) {
        originals.remove(buffer);
        if (buffer.isDirty()) {
            fileOf(buffer).ifPresent(file -> remember(buffer, file));
        }
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
        Original original = originals.remove(buffer);
        if (original == null) {
            return;
        }
        try {
            original.restore();
        } catch (IOException e) {
            ILog.get().error(original.file + " is damaged, since it can neither be saved nor restored", e);
        }
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        originals.remove(buffer);
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        originals.remove(buffer);
    }

    private void remember(IFileBuffer buffer, Path file) {
        try {
            originals.put(buffer, new Original(file));
        } catch (IOException absent) {
            // There is nothing to lose.
        }
    }
}
