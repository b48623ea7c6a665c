package dev.tercet.ide.core;

import dev.tercet.base.source.SavedText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;

/** Has editors and refactorings read a file in the encoding that it came in, so that saving changes no other byte. */
public final class Encodings extends BufferListener {
    private static final QualifiedName CHECKED_AT = new QualifiedName(CorePlugin.ID, "encodingCheckedAt");

    Encodings() {}

    /** For readers that go to the file itself, as the C index does. */
    public static void assignTo(IFile file) throws CoreException {
        Long stamp = file.getModificationStamp();
        Optional<Path> path = WorkspaceImage.pathOf(file);
        if (path.isPresent() && !stamp.equals(file.getSessionProperty(CHECKED_AT))) {
            Optional<String> better = betterThan(file.getCharset(), path.get());
            if (better.isPresent()) {
                file.setCharset(better.get(), null);
            }
            file.setSessionProperty(CHECKED_AT, stamp);
        }
    }

    /** A file's text as an editor would show it. Empty if it cannot be read. */
    public static String savedText(Path file) {
        try {
            return SavedText.of(Files.readAllBytes(file)).text();
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** An encoding that the user has chosen stays, unless it would damage the file or the file has become Unicode. */
    private static Optional<String> betterThan(String current, Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            SavedText saved = SavedText.of(bytes);
            Charset chosen = Charset.forName(current);
            boolean fits =
                    chosen.equals(saved.charset()) || (!saved.isUnicode() && SavedText.keepsBytes(chosen, bytes));
            return fits ? Optional.empty() : Optional.of(saved.charset().name());
        } catch (IOException unreadable) {
            // Whoever goes on to read the file will say so.
            return Optional.empty();
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (!(buffer instanceof ITextFileBuffer text) || buffer.isDirty()) {
            return;
        }
        Optional<String> better = fileOf(buffer).flatMap(file -> betterThan(text.getEncoding(), file));
        if (better.isPresent()) {
            text.setEncoding(better.get());
            try {
                text.revert(null);
            } catch (CoreException e) {
                ILog.get().log(e.getStatus());
            }
        }
    }

    /** Another program may have saved the file in another encoding. */
    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        bufferCreated(buffer);
    }
}
