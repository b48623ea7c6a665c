package dev.tercet.ide.ui;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.ide.core.ToolEncoding;
import dev.tercet.ide.core.WorkspaceImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Opens files by their paths, as workspace resources where a project space is open. */
public final class Editors {
    private Editors() {}

    /** The page that the user works in. Call this on the UI thread. */
    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
        return (window == null ? workbench.getWorkbenchWindows()[0] : window).getActivePage();
    }

    public static Optional<Path> pathOf(@Nullable IEditorInput input) {
        if (input instanceof IURIEditorInput located && located.getURI() != null) {
            return Optional.of(located.getURI())
                    .filter(uri -> "file".equals(uri.getScheme()))
                    .map(Path::of);
        }
        return Optional.empty();
    }

    public static void open(Path file) {
        open(file, editor -> {});
    }

    /** Opens the file with the caret at a line and column as the tools count them. */
    public static void openAtLine(Path file, int line, int column) {
        open(file, editor -> {
            IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
            try {
                IRegion region = document.getLineInformation(line - 1);
                String content = document.get(region.getOffset(), region.getLength());
                editor.selectAndReveal(
                        region.getOffset() + ToolEncoding.of(document).indexOf(content, column), 0);
            } catch (BadLocationException fileHasShrunk) {
                editor.selectAndReveal(document.getLength(), 0);
            }
        });
    }

    public static void openAt(Path file, int offset, int length) {
        open(file, editor -> editor.selectAndReveal(offset, length));
    }

    private static void open(Path file, Consumer<ITextEditor> then) {
        Background.run("Opening " + file.getFileName(), () -> {
            if (!Files.isRegularFile(file)) {
                throw new Abort(CommonMessages.CANNOT_READ.of(file, "no such file"));
            }
            Optional<IFile> resource = WorkspaceImage.fileFor(file);
            Background.onUiThread(() -> show(file, resource, then));
        });
    }

    private static void show(Path file, Optional<IFile> resource, Consumer<ITextEditor> then) {
        try {
            IEditorPart editor = resource.isPresent()
                    ? IDE.openEditor(page(), resource.get(), true)
                    : IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
            if (editor instanceof ITextEditor text) {
                then.accept(text);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
