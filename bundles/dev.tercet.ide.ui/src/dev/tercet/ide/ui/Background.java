package dev.tercet.ide.ui;

import dev.tercet.base.diag.Abort;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.project.model.Project;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Moves work off the UI thread and results back onto it. */
public final class Background {
    /** The family of the jobs that {@link #run} starts. */
    public static final Object FAMILY = new Object();

    /** Work that may throw {@link Abort}, whose message is then shown to the user. */
    public interface Work {
        void run() throws CoreException;
    }

    private Background() {}

    public static void run(String title, Work work) {
        job(title, work).schedule();
    }

    /** As {@link #run}, for a caller that schedules the job itself. */
    public static Job job(String title, Work work) {
        return new Job(title) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run();
                } catch (Abort abort) {
                    showError(title, abort.diagnostic().text());
                } catch (CoreException e) {
                    return e.getStatus();
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return FAMILY.equals(family);
            }
        };
    }

    /** Changes a project's file, and with it the session. */
    public static void change(Project project, UnaryOperator<Project> change) {
        run("Saving " + project.name(), () -> CorePlugin.session().changeProject(project.file(), change));
    }

    /** Does nothing once the workbench is closing. */
    public static void onUiThread(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    public static void showError(String title, String text) {

        onUiThread(() -> MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, sentenceOf(text)));
    }

    /** A tool's message, which starts in lower case, as a dialog shows it. */
    public static String sentenceOf(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
