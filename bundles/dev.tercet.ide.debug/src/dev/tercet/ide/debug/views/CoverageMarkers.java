package dev.tercet.ide.debug.views;

import dev.tercet.ide.core.Encodings;
import dev.tercet.ide.core.WorkspaceImage;
import dev.tercet.ide.debug.DebuggerPlugin;
import dev.tercet.simulator.measure.FileCoverage;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** Colours the lines of the editors by whether the latest measured run has covered them. */
public final class CoverageMarkers {
    public static final String TYPE = DebuggerPlugin.ID + ".coverage";

    private CoverageMarkers() {}

    /** Takes the workspace's lock, so call it in a job. */
    public static void update() throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.run(
                (ICoreRunnable) monitor -> {
                    workspace.getRoot().deleteMarkers(TYPE, true, IResource.DEPTH_INFINITE);
                    for (FileCoverage file :
                            DebuggerPlugin.sessions().measurements().coverage()) {
                        Optional<IFile> resource =
                                WorkspaceImage.fileFor(file.file().normalize());
                        if (resource.isPresent()) {
                            mark(resource.get(), file);
                        }
                    }
                },
                null);
    }

    private static void mark(IFile resource, FileCoverage file) throws CoreException {
        IDocument text = new Document(Encodings.savedText(file.file()));
        for (FileCoverage.Line line : file.lines()) {
            String ifRun = line.isComplete() ? "covered" : "partlyCovered";
            String type = DebuggerPlugin.ID + "." + (line.count() == 0 ? "uncovered" : ifRun);
            try {
                IRegion region = text.getLineInformation(line.number() - 1);
                resource.createMarker(
                        type,
                        Map.of(
                                IMarker.LINE_NUMBER,
                                line.number(),
                                IMarker.MESSAGE,
                                describe(line),
                                IMarker.CHAR_START,
                                region.getOffset(),
                                IMarker.CHAR_END,
                                region.getOffset() + region.getLength()));
            } catch (BadLocationException fileHasShrunk) {
                return;
            }
        }
    }

    private static String describe(FileCoverage.Line line) {
        if (line.count() == 0) {
            return "Never run";
        }
        String runs = line.count() == 1 ? "Run once" : "Run " + line.count() + " times";
        long taken = line.branches().stream()
                .mapToLong(branch -> Long.signum(branch.taken()) + (long) Long.signum(branch.notTaken()))
                .sum();
        return line.branches().isEmpty()
                ? runs
                : runs + "; " + taken + " of " + 2 * line.branches().size() + " branches taken";
    }
}
