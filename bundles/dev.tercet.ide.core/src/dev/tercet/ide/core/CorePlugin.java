package dev.tercet.ide.core;

import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.Installation;
import dev.tercet.ide.core.build.Builds;
import dev.tercet.ide.core.support.LastBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Owns the session for as long as the bundle is active. */
public final class CorePlugin extends Plugin {
    public static final String ID = "dev.tercet.ide.core";

    private static volatile @Nullable CorePlugin active;

    private final Session session = new Session();
    private final Builds builds = new Builds();
    private final DiskWatcher watcher = new DiskWatcher(session);
    private final List<BufferListener> bufferListeners = List.of(new Encodings(), new FailedSaves());
    private final LastBuild lastBuild = new LastBuild();

    public static Session session() {
        return Objects.requireNonNull(active).session;
    }

    public static Builds builds() {
        return Objects.requireNonNull(active).builds;
    }

    public static LastBuild lastBuild() {
        return Objects.requireNonNull(active).lastBuild;
    }

    /** The launcher names it; in another Eclipse, {@code -Dtercet.home} does. */
    public static Installation installation() {
        return new Installation(Path.of(System.getProperty("tercet.home", "")));
    }

    /** A host for tools that run in this process. Its console keeps what it is told, for callers that set no other. */
    public static Host host(Path workingDirectory, BooleanSupplier cancelled) {
        return Host.of(installation(), workingDirectory, new BufferedConsole())
                .withEnvironment(System.getenv())
                .withCancellation(cancelled);
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        active = this;
        builds.addObserver(lastBuild);
        bufferListeners.forEach(BufferListener::start);
        watcher.schedule();
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        watcher.stop();
        bufferListeners.forEach(BufferListener::stop);
        Job.getJobManager().cancel(Builds.FAMILY);
        super.stop(context);
    }
}
