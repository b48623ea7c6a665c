package dev.tercet.ide.core;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.IPath;

/** Follows the buffers through which all editors and refactorings read and save files. */
abstract class BufferListener implements IFileBufferListener {
    /** Those of files in the workspace and outside it. */
    static List<ITextFileBuffer> openBuffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Stream::of)
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast)
                .toList();
    }

    static Optional<Path> fileOf(IFileBuffer buffer) {
        Optional<URI> location = Optional.ofNullable(buffer.getFileStore()).map(IFileStore::toURI);
        return location.filter(uri -> "file".equals(uri.getScheme())).map(Path::of);
    }

    /** Editors that the last run left open may have their buffers before this bundle starts. */
    final void start() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
        openBuffers().forEach(this::bufferCreated);
    }

    final void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {}

    @Override
    public void bufferDisposed(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
