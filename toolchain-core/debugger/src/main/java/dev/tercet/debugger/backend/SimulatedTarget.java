package dev.tercet.debugger.backend;

import dev.tercet.debugger.Connection;
import dev.tercet.debugger.CoreState;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Launch;
import dev.tercet.debugger.program.Program;
import dev.tercet.formats.FormatException;
import dev.tercet.simulator.Settings;
import dev.tercet.simulator.Simulator;
import dev.tercet.simulator.memory.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Our simulator. It alone can go back in time, take input, raise interrupts and measure. */
public final class SimulatedTarget implements Target {
    private static final int MAX_PRIORITY = 255;

    private final Program program;
    private final Launch launch;
    private final Connection.Simulated options;
    private volatile InputQueue input = new InputQueue();
    private Simulator simulator;
    private Set<Integer> breakpoints = Set.of();
    private Set<Watch> watches = Set.of();

    public SimulatedTarget(Program program, Launch launch, Connection.Simulated options) throws DebugException {
        this.program = program;
        this.launch = launch;
        this.options = options;
        this.simulator = load(program, launch, options, input);
    }

    @Override
    public List<CoreState> cores() {
        List<CoreState> cores = new ArrayList<>();
        for (int core = 0; core < simulator.cores(); core++) {
            String name = program.board().derivative().family().isAurix() ? "CPU" + core : "TriCore";
            CoreState.Activity activity = switch (simulator.activity(core)) {
                case RUNNING -> CoreState.Activity.RUNNING;
                case WAITING -> CoreState.Activity.WAITING;
                case HALTED -> CoreState.Activity.HALTED;
            };
            cores.add(new CoreState(core, name, activity));
        }
        return cores;
    }

    @Override
    public int core() {
        return simulator.selectedCore();
    }

    @Override
    public void select(int core) {
        simulator.select(core);
    }

    @Override
    public long steps() {
        return simulator.steps();
    }

    @Override
    public int register(int number) {
        return number < GENERAL_REGISTERS ? simulator.register(number) : simulator.coreRegister(number);
    }

    @Override
    public void setRegister(int number, int value) {
        if (number < GENERAL_REGISTERS) {
            simulator.setRegister(number, value);
        } else {
            simulator.setCoreRegister(number, value);
        }
    }

    @Override
    public byte[] read(int address, int length) {
        return simulator.read(address, length);
    }

    @Override
    public void write(int address, byte[] bytes) throws DebugException {
        int written = simulator.write(address, bytes);
        if (written < bytes.length) {
            throw new DebugException("there is no memory at " + Program.hex(address + written));
        }
    }

    @Override
    public void setBreakpoints(Set<Integer> addresses) {
        breakpoints.stream().filter(old -> !addresses.contains(old)).forEach(simulator::removeBreakpoint);
        addresses.forEach(simulator::addBreakpoint);
        breakpoints = Set.copyOf(addresses);
    }

    @Override
    public void setWatches(Set<Watch> changed) {
        if (!changed.equals(watches)) {
            watches = Set.copyOf(changed);
            simulator.setWatches(watches);
        }
    }

    /** Waits for as long as the core sleeps, is halted or waits for input, and for its turn. */
    @Override
    public Halt step(BooleanSupplier cancelled) {
        long before = simulator.steps();
        Halt halt = haltOf(simulator.step());
        while (halt.kind() == Halt.Kind.STEPPED && simulator.steps() == before) {
            halt = cancelled.getAsBoolean() ? Halt.of(Halt.Kind.CANCELLED) : haltOf(simulator.step());
        }
        return halt;
    }

    @Override
    public Halt run(BooleanSupplier cancelled) {
        return haltOf(simulator.run(cancelled));
    }

    /** As {@link #run}, but it has stepped once {@link Simulator#time} has come this far. */
    public Halt runUntil(long time, BooleanSupplier cancelled) {
        return haltOf(simulator.runUntil(time, cancelled));
    }

    @Override
    public void restart() throws DebugException {
        close();
        input = new InputQueue();
        simulator = load(program, launch, options, input);
        breakpoints.forEach(simulator::addBreakpoint);
        simulator.setWatches(watches);
    }

    @Override
    public boolean isLost() {
        return false;
    }

    @Override
    public void close() {
        input.close();
        simulator.close();
    }

    /** Another one after each restart. */
    public Simulator simulator() {
        return simulator;
    }

    public Connection.Simulated options() {
        return options;
    }

    public void raiseInterrupt(int priority) throws DebugException {
        if (priority < 0 || priority > MAX_PRIORITY) {
            throw new DebugException("no interrupt has priority " + priority + ": they go from 1 to " + MAX_PRIORITY);
        } else if (priority == 0) {
            simulator.raiseNmi();
        } else {
            simulator.raiseInterrupt(priority);
        }
    }

    public void input(byte[] bytes) {
        input.add(bytes);
    }

    public void endInput() {
        input.close();
    }

    private static Simulator load(Program program, Launch launch, Connection.Simulated options, InputQueue input)
            throws DebugException {
        try {
            Settings settings = Settings.of(new ProgramConsole(input, launch.output()), launch.folder());
            Simulator loaded = Simulator.load(program.elf(), program.board(), settings);
            loaded.guardStacks();
            if (options.measures()) {
                loaded.measure();
            }
            if (options.historyMegabytes() > 0) {
                loaded.keepHistory((long) options.historyMegabytes() << 20);
            }
            return loaded;
        } catch (FormatException e) {
            throw new DebugException("cannot run '" + launch.program() + "': " + e.reason(), e);
        }
    }

    private Halt haltOf(dev.tercet.simulator.Stop stop) {
        simulator.select(stop.core());
        Halt.Kind kind = switch (stop.reason()) {
            case EXITED -> Halt.Kind.EXITED;
            case FAULT -> Halt.Kind.FAULT;
            case BREAKPOINT -> Halt.Kind.BREAKPOINT;
            case WATCHED -> Halt.Kind.WATCH;
            case STEPPED -> Halt.Kind.STEPPED;
            case CANCELLED -> Halt.Kind.CANCELLED;
        };
        // The call stack shows the places that the report goes on to name.
        String cause = stop.description()
                .lines()
                .filter(line -> !line.matches("(in|called from|its handler) .*|\\.\\.\\."))
                .collect(Collectors.joining("; "));
        return new Halt(kind, stop.status(), cause, stop.watches());
    }
}
