package dev.tercet.ide.cmodel;

import dev.tercet.ide.core.Encodings;
import java.nio.file.Path;
import org.eclipse.cdt.core.index.IIndexFileLocation;
import org.eclipse.cdt.core.parser.FileContent;
import org.eclipse.cdt.internal.core.parser.IMacroDictionary;
import org.eclipse.cdt.internal.core.parser.scanner.InternalFileContent;
import org.eclipse.cdt.internal.core.parser.scanner.InternalFileContentProvider;
import org.jspecify.annotations.Nullable;

/** Gives the parser each header as an editor would show it, so that offsets agree whatever its encoding. */
@SuppressWarnings("restriction") // CDT accepts only providers of this internal type
final class SavedHeaders extends InternalFileContentProvider {
    @Override
    public @Nullable InternalFileContent getContentForInclusion(String path, IMacroDictionary macros) {
        return read(path);
    }

    @Override
    public @Nullable InternalFileContent getContentForInclusion(IIndexFileLocation location, String path) {
        return read(path);
    }

    private @Nullable InternalFileContent read(String path) {
        return getInclusionExists(path)
                ? (InternalFileContent) FileContent.create(
                        path, Encodings.savedText(Path.of(path)).toCharArray())
                : null;
    }
}
