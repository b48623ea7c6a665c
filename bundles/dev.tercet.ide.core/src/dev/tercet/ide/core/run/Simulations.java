package dev.tercet.ide.core.run;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.project.build.Command;
import dev.tercet.project.build.ToolCommands;
import dev.tercet.project.model.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;

/** Runs a project's executable on the simulator. The debug framework gives it a console, input and a stop button. */
public final class Simulations {
    /** The attribute that tells our processes from those of other plug-ins. */
    private static final String MARK = CorePlugin.ID + ".simulation";

    private static final Duration CONSOLE_PATIENCE = Duration.ofSeconds(5);
    private static final Duration CONSOLE_POLL = Duration.ofMillis(5);

    private Simulations() {}

    /** Ends every program that is running or being debugged. */
    public static void stopAll() throws CoreException {
        for (IProcess process : DebugPlugin.getDefault().getLaunchManager().getProcesses()) {
            if (process.canTerminate() && process.getAttribute(MARK) != null) {
                process.terminate();
            }
        }
    }

    public static void start(Project project) throws CoreException {
        Command command = new ToolCommands(project, List.of(), CorePlugin.installation()).run();
        ILaunch launch = new Launch(null, ILaunchManager.RUN_MODE, null);

        try {
            ToolProcess process = new ToolProcess();

            DebugPlugin.getDefault().getLaunchManager().addLaunch(launch);
            String label = project.product().getFileName() + " on the simulator";
            show(launch, process, label).setAttribute(IProcess.ATTR_CMDLINE, command.text());
            process.start(command, project.folder());
        } catch (IOException e) {
            throw new CoreException(Status.error("The simulator cannot be started", e));
        }
    }

    /** Gives a program that is about to start its console, and puts it within reach of {@link #stopAll}. */
    public static IProcess show(ILaunch launch, PipedProcess program, String label) {
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        IProcess process =
                DebugPlugin.newProcess(launch, program, label, Map.of(MARK, "", IProcess.ATTR_PROCESS_LABEL, label));
        awaitConsole(process);
        return process;
    }

    /** Eclipse makes the console in a job, and loses the output of a process that ends meanwhile. */
    private static void awaitConsole(IProcess process) {
        IStreamsProxy streams = process.getStreamsProxy();
        long deadline = System.nanoTime() + CONSOLE_PATIENCE.toNanos();
        while (streams != null
                && (isUnread(streams.getOutputStreamMonitor()) || isUnread(streams.getErrorStreamMonitor()))
                && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(CONSOLE_POLL.toNanos());
        }
    }

    /** A console turns a stream's buffer off when it takes the stream over. */
    private static boolean isUnread(IStreamMonitor stream) {
        return stream instanceof IFlushableStreamMonitor flushable && flushable.isBuffered();
    }
}
