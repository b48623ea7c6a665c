package dev.tercet.simulator;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.isa.RegisterBlock;
import dev.tercet.simulator.Stop.Reason;
import dev.tercet.simulator.cpu.Cpu;
import dev.tercet.simulator.cpu.Incidents;
import dev.tercet.simulator.device.Backplane;
import dev.tercet.simulator.device.Peripherals;
import dev.tercet.simulator.host.HostFiles;
import dev.tercet.simulator.host.Terminal;
import dev.tercet.simulator.host.TestBoard;
import dev.tercet.simulator.measure.Measurement;
import dev.tercet.simulator.memory.Access;
import dev.tercet.simulator.memory.Bus;
import dev.tercet.simulator.memory.Memories;
import dev.tercet.simulator.memory.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Wires the cores, the peripherals and the host together, and runs them. */
final class Machine implements Incidents {
    private final ElfFile program;
    private final Memories memories = new Memories();
    private final Terminal terminal;
    private final HostFiles files;
    private final List<SimulatedCore> cores = new ArrayList<>();
    private final Peripherals peripherals;
    private final Scheduler scheduler;
    private final Board board;
    private final Set<String> reported = new HashSet<>();
    private Consumer<Diagnostic> warnings;
    private @Nullable Stop end;
    private @Nullable History history;
    private @Nullable Measurement measurement;

    Machine(ElfFile program, Board board, Settings settings) {
        this.program = program;
        this.board = board;
        terminal = new Terminal(settings.console());
        files = new HostFiles(settings.folder());
        warnings = warning -> settings.console().report(SimulatorTool.NAME, warning);
        for (int index = 0; index < board.derivative().cpus(); index++) {
            Bus bus = new Bus(memories, board.memoriesOf(index));
            cores.add(new SimulatedCore(this, board.derivative(), index, bus, settings));
        }
        List<RegisterBlock> blocks = board.isTestBoard() ? List.of() : RegisterBlock.of(board.derivative());
        peripherals = new Peripherals(new Backplane(cpus(), terminal, this, settings.tracePorts()), blocks);
        scheduler = new Scheduler(cores, peripherals, terminal);
        for (Cpu cpu : cpus()) {
            cpu.memory.attach(board.isTestBoard() ? new TestBoard(terminal, this::exit) : peripherals.seenFrom(cpu));
        }
    }

    @Override
    public void abandon(String reason) {
        scheduler.current().exceptions.failHere(reason);
    }

    @Override
    public void unsimulated(String subject, String detail) {
        if (isNews(subject)) {
            warn(SimulatorMessages.NOT_SIMULATED.of(subject, detail, here()));
        }
    }

    @Override
    public void lostWrite(String register) {
        if (isNews(register)) {
            warn(SimulatorMessages.LOST_WRITE.of(register, here()));
        }
    }

    void sendWarningsTo(Consumer<Diagnostic> receiver) {
        warnings = receiver;
    }

    ElfFile program() {
        return program;
    }

    List<SimulatedCore> cores() {
        return cores;
    }

    List<Cpu> cpus() {
        return cores.stream().map(core -> core.cpu).toList();
    }

    Memories memories() {
        return memories;
    }

    Terminal terminal() {
        return terminal;
    }

    HostFiles files() {
        return files;
    }

    Peripherals peripherals() {
        return peripherals;
    }

    /** The steps of all cores. */
    long time() {
        long time = 0;
        for (int i = 0; i < cores.size(); i++) {
            time += cores.get(i).steps();
        }
        return time;
    }

    long instructions() {
        return cores.stream().mapToLong(core -> core.cpu.instructions).sum();
    }

    /** Runs up to a time, or until one core has made so many steps. */
    Stop run(long until, SimulatedCore watched, long watchedUntil, BooleanSupplier cancelled) {
        while (end == null && time() < until && watched.steps() < watchedUntil) {
            if (cancelled.getAsBoolean()) {
                return pause(Reason.CANCELLED, watched);
            }
            Stop stop = advance(until, watched, watchedUntil);
            if (stop != null) {
                return stop;
            }
        }
        return pause(Reason.STEPPED, watched);
    }

    /** One step of a core, even at a breakpoint, if it has the turn. Otherwise a turn of another, or a wait. */
    Stop step(SimulatedCore core) {
        core.setPausedHere(true);
        Stop stop = end == null ? advance(Long.MAX_VALUE, core, core.steps() + 1) : null;
        return stop != null ? stop : pause(Reason.STEPPED, core);
    }

    History keepHistory(long limit) {
        history = new History(this, terminal.journal(), limit);
        history.edited();
        return history;
    }

    void measure(Measurement counter) {
        measurement = counter;
    }

    /** The state has been changed from outside, which may wake a core or move a timer's event. */
    void edited() {
        scheduler.endTurn();
        if (history != null) {
            history.edited();
        }
    }

    /** Gives what puts everything but memory and the journal back into its present state. */
    Runnable saved() {
        Stop ending = end;
        List<Runnable> parts = new ArrayList<>(List.of(scheduler.saved(), peripherals.saved()));
        cores.forEach(core -> parts.add(core.saved()));
        return () -> {
            end = ending;
            parts.forEach(Runnable::run);
        };
    }

    /** What the peripherals add to a saved state. */
    long registerBytes() {
        return (long) Integer.BYTES * peripherals.registerCount();
    }

    /** Writes from an offset on, in memory or to a peripheral as a store would. Gives how many bytes, or 0 for none. */
    int poke(Cpu cpu, int virtual, byte[] bytes, int offset) {
        int address = cpu.memory.physical(virtual);
        if (cpu.memory.bus().poke(address, bytes[offset])) {
            return 1;
        } else if (!isPeripheral(address)) {
            return 0;
        }
        int size = Math.min(bytes.length - offset, Integer.BYTES - (address & 3));
        int value = 0;
        for (int i = 0; i < size; i++) {
            value |= (bytes[offset + i] & 0xFF) << (Byte.SIZE * i);
        }
        peripherals.write(cpu, address, size, value);
        terminal.flush();
        return size;
    }

    /** Bytes of memory or of peripherals, as a core finds them. The result ends early where there is neither. */
    byte[] peek(Cpu cpu, int start, int length) {
        byte[] bytes = new byte[length];
        byte[] registers = null;
        for (int i = 0; i < length; i++) {
            int address = cpu.memory.physical(start + i);
            int value = cpu.memory.bus().peek(address);
            if (value < 0 && !isPeripheral(address)) {
                return Arrays.copyOf(bytes, i);
            } else if (value < 0) {
                registers = registers == null ? peripherals.peek(cpu, address - i, length) : registers;
                value = registers[i];
            }
            bytes[i] = (byte) value;
        }
        return bytes;
    }

    void exit(int status) {
        finish(new Stop(Reason.EXITED, status, "", scheduler.current().cpu.index));
    }

    void fail(int core, String description) {
        finish(new Stop(Reason.FAULT, 0, description, core));
    }

    private void finish(Stop ending) {
        end = ending;
        scheduler.current().cpu.pause();
    }

    private boolean isPeripheral(int address) {
        return !board.isTestBoard() && Peripherals.covers(address);
    }

    /** Lets the core whose turn it is do its next thing. Gives the stop if that met a breakpoint or a watchpoint. */
    private @Nullable Stop advance(long until, SimulatedCore watched, long watchedUntil) {
        if (!scheduler.prepareTurn()) {
            abandon("every core is halted");
        }
        if (end != null) {
            return null;
        }
        SimulatedCore core = scheduler.current();
        long from = time();
        long most = (history == null ? until : Math.min(until, history.horizon())) - from;
        if (core.cpu.index == watched.cpu.index) {
            most = Math.min(most, watchedUntil - core.steps());
        }
        Measurement counter = history != null && history.isRepeating() ? null : measurement;
        if (counter != null) {
            counter.follow(core.cpu);
        }
        boolean atBreakpoint = core.advance(most, scheduler.turnEnd(), counter);
        scheduler.review();
        if (history != null) {
            history.advanced(from);
        }
        if (atBreakpoint) {
            return pause(Reason.BREAKPOINT, core);
        }
        return core.cpu.memory.watches().isHit() ? pause(Reason.STEPPED, core) : null;
    }

    private Stop pause(Reason reason, SimulatedCore core) {
        terminal.flush();
        if (reason != Reason.CANCELLED) {
            core.setPausedHere(true);
        }
        Map<Watch, Access> hits = core.cpu.memory.watches().takeHits();
        if (end != null || hits.isEmpty()) {
            return end != null ? end : new Stop(reason, 0, "", core.cpu.index);
        }
        // The breakpoint that may be here has not been reported.
        core.setPausedHere(false);
        return new Stop(Reason.WATCHED, 0, "", core.cpu.index, hits);
    }

    /** The chips before AURIX have so few models that their programs would draw a warning for nearly everything. */
    private boolean isNews(String subject) {
        return board.derivative().family().isAurix() && reported.add(subject);
    }

    private String here() {
        return FaultReport.placeOf(program, scheduler.current().cpu);
    }

    private void warn(Diagnostic warning) {
        terminal.flush();
        warnings.accept(warning);
    }
}
