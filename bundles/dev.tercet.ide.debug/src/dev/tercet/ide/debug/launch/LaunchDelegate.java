package dev.tercet.ide.debug.launch;

import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Debugger;
import dev.tercet.debugger.Launch;
import dev.tercet.debugger.SourceLine;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.WorkspaceImage;
import dev.tercet.ide.core.build.BuildAction;
import dev.tercet.ide.core.build.Builds;
import dev.tercet.ide.debug.DebuggerPlugin;
import dev.tercet.ide.debug.model.ProgramConsole;
import dev.tercet.ide.debug.model.StackFrame;
import dev.tercet.ide.debug.model.Target;
import dev.tercet.ide.debug.views.DebugPerspective;
import dev.tercet.ide.ui.Background;
import dev.tercet.project.model.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Builds the project, loads its program and hands the session to Eclipse. */
public final class LaunchDelegate extends LaunchConfigurationDelegate {
    /** Eclipse would build the whole workspace. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.of(configuration);
        try {
            Project project = projectOf(settings);
            Launches.noteUse(project, configuration);
            if (build(project, monitor)) {
                DebuggerPlugin.sessions().all().forEach(earlier -> earlier.giveWayTo(project));
                start(project, settings, launch);
            }
        } catch (DebugException refusal) {
            Background.showError("Debug", refusal.reason());
        } catch (IOException e) {
            throw new CoreException(Status.error("The program's console cannot be opened", e));
        } finally {
            if (!launch.hasChildren()) {
                DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
            }
        }
    }

    private static Project projectOf(LaunchSettings settings) throws DebugException {
        Project project = CorePlugin.session()
                .space()
                .flatMap(space -> space.project(settings.project()))
                .orElseThrow(() -> new DebugException(
                        "The project '" + settings.project() + "' is not in the open project space."));
        if (project.kind() == Project.Kind.LIBRARY) {
            throw new DebugException("'" + project.name() + "' is a library. Debug a project that uses it.");
        }
        return project;
    }

    private static boolean build(Project project, IProgressMonitor monitor) {
        AtomicBoolean built = new AtomicBoolean();
        CorePlugin.builds().schedule(List.of(project), BuildAction.BUILD, null, unused -> built.set(true));
        try {
            Job.getJobManager().join(Builds.FAMILY, monitor);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return built.get() && !monitor.isCanceled();
    }

    private static void start(Project project, LaunchSettings settings, ILaunch launch)
            throws DebugException, IOException {
        ProgramConsole console = new ProgramConsole();
        DebugSession session;
        try {
            session = Debugger.start(new Launch(project.product(), project.folder(), settings.connection(), console));
        } catch (DebugException refusal) {
            console.finish();
            throw refusal;
        }

        launch.setSourceLocator(LaunchDelegate::sourceOf);
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> DebugPerspective.show(settings.measures()));
        new Target(launch, settings, project.product().getFileName() + " " + settings.where(), session, console)
                .start();
    }

    private static @Nullable Object sourceOf(IStackFrame element) {
        Optional<Path> file =
                element instanceof StackFrame own ? own.frame().line().map(SourceLine::file) : Optional.empty();
        try {
            return file.isPresent()
                    ? WorkspaceImage.fileFor(file.get().normalize()).orElse(null)
                    : null;
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
            return null;
        }
    }
}
