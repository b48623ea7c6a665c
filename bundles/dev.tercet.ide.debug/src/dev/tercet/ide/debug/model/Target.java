package dev.tercet.ide.debug.model;

import dev.tercet.debugger.DebugSession;
import dev.tercet.ide.core.run.Simulations;
import dev.tercet.ide.debug.DebuggerPlugin;
import dev.tercet.ide.debug.Measurements;
import dev.tercet.ide.debug.Request;
import dev.tercet.ide.debug.breakpoints.InstalledBreakpoints;
import dev.tercet.ide.debug.breakpoints.Trigger;
import dev.tercet.ide.debug.launch.LaunchSettings;
import dev.tercet.ide.debug.views.CoverageMarkers;
import dev.tercet.ide.ui.Background;
import dev.tercet.project.model.Project;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IMemoryBlockExtension;
import org.eclipse.debug.core.model.IMemoryBlockRetrievalExtension;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IWatchExpression;
import org.jspecify.annotations.Nullable;

/** A program under the debugger. */
public final class Target extends Controllable implements IDebugTarget, IMemoryBlockRetrievalExtension {
    private final ILaunch launch;
    private final LaunchSettings settings;
    private final String name;
    private final DebugSession session;
    private final ProgramConsole console;
    private final Execution execution = new Execution(this);
    private final List<CpuThread> threads;
    private final InstalledBreakpoints breakpoints;
    private final ValueHistory history = new ValueHistory();
    private final Set<MemoryBlock> blocks = ConcurrentHashMap.newKeySet();
    private final AtomicInteger revision = new AtomicInteger();
    private final AtomicBoolean ending = new AtomicBoolean();
    private final IProcess process;

    public Target(ILaunch launch, LaunchSettings settings, String name, DebugSession session, ProgramConsole console) {
        super(null);
        this.launch = launch;
        this.settings = settings;
        this.name = name;
        this.session = session;
        this.console = console;
        threads = Request.attempt(session::cores).orElseThrow().stream()
                .map(core -> new CpuThread(this, core))
                .toList();
        breakpoints = new InstalledBreakpoints(session, settings.project(), console::say);
        console.connect(session, this::end);
        process = Simulations.show(launch, console, name);
    }

    /** Shows the target and lets it run to its first stop. */
    public void start() {
        launch.addDebugTarget(this);
        DebuggerPlugin.sessions().add(this);
        fireCreationEvent();
        breakpoints.listen();
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
        execution.start();
    }

    public DebugSession session() {
        return session;
    }

    public Execution execution() {
        return execution;
    }

    public List<CpuThread> threads() {
        return threads;
    }

    /** The one selected in the Debug view, or else that of the last stop. */
    @Override
    public CpuThread thread() {
        return DebuggerPlugin.sessions()
                .thread()
                .filter(threads::contains)
                .orElse(threads.get(execution.stop().core()));
    }

    /** Makes the Memory and Disassembly views show a core's own scratch-pads at the local addresses. */
    public void lookFrom(CpuThread thread) {
        if (threads.size() > 1) {
            Background.run(
                    "Selecting a core",
                    () -> Request.attempt(() -> {
                                session.selectCore(thread.core());
                                return thread;
                            })
                            .ifPresent(selected -> blocks.forEach(block -> block.fireChangeEvent(DebugEvent.CONTENT))));
        }
    }

    public InstalledBreakpoints breakpoints() {
        return breakpoints;
    }

    /** Grows whenever values may have changed. */
    public int revision() {
        return revision.get();
    }

    /** Has the views read everything again, after an edit. */
    public void valuesChanged() {
        revision.incrementAndGet();
        for (CpuThread thread : threads) {
            thread.reread();
            thread.frames().forEach(frame -> frame.fireChangeEvent(DebugEvent.CONTENT));
        }
        blocks.forEach(block -> block.fireChangeEvent(DebugEvent.CONTENT));
        Stream.of(DebugPlugin.getDefault().getExpressionManager().getExpressions())
                .filter(IWatchExpression.class::isInstance)
                .forEach(watch -> ((IWatchExpression) watch).evaluate());
        DebuggerPlugin.sessions().changed();
    }

    /** Ends the session if it is this project's, and waits until it has let go of its target. */
    public void giveWayTo(Project project) {
        if (settings.project().equals(project.file())) {
            end();
            console.waitFor();
        }
    }

    LaunchSettings settings() {
        return settings;
    }

    ProgramConsole console() {
        return console;
    }

    ValueHistory history() {
        return history;
    }

    void noteStop() {
        history.advance();
        revision.incrementAndGet();
    }

    void forget(MemoryBlock block) {
        blocks.remove(block);
    }

    void publishMeasurements() {
        if (settings.measures() && session.can(DebugSession.Ability.MEASURE)) {
            Request.attempt(() -> new Measurements(name, session.profile(), session.coverage()))
                    .ifPresent(measured -> {
                        DebuggerPlugin.sessions().publish(measured);
                        Background.run("Marking coverage", CoverageMarkers::update);
                    });
        }
    }

    void end() {
        if (!ending.getAndSet(true)) {
            execution.markTerminated();
            breakpoints.stopListening();
            DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
            Background.run("Ending " + name, this::release);
        }
    }

    private void release() {
        session.suspend();
        publishMeasurements();
        session.close();
        console.finish();
        DebuggerPlugin.sessions().remove(this);
        threads.forEach(CpuThread::fireTerminateEvent);
        fireTerminateEvent();
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public IProcess getProcess() {
        return process;
    }

    @Override
    public IThread[] getThreads() {
        return hasThreads() ? threads.toArray(IThread[]::new) : new IThread[0];
    }

    @Override
    public boolean hasThreads() {
        return !isTerminated();
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return breakpoint instanceof Trigger;
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        breakpoints.updateSoon();
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, @Nullable IMarkerDelta delta) {
        breakpoints.updateSoon();
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, @Nullable IMarkerDelta delta) {
        breakpoints.updateSoon();
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() {
        end();
    }

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return !isTerminated();
    }

    @Override
    public IMemoryBlock getMemoryBlock(long address, long length) {
        return block(String.format("0x%08x", address), (int) address);
    }

    /** A number is an address, a pointer stands for what it points to, and any other object for itself. */
    @Override
    public IMemoryBlockExtension getExtendedMemoryBlock(String expression, Object context) throws DebugException {
        return block(expression, Request.ask(() -> thread().addressOf(expression, context)));
    }

    private MemoryBlock block(String expression, int address) {
        MemoryBlock block = new MemoryBlock(this, expression, address);
        blocks.add(block);
        return block;
    }
}
