package dev.tercet.simulator;

import dev.tercet.isa.Derivative;
import dev.tercet.simulator.cpu.Cpu;
import dev.tercet.simulator.cpu.Incidents;
import dev.tercet.simulator.cpu.Platform;
import dev.tercet.simulator.engine.Engine;
import dev.tercet.simulator.engine.StackGuard;
import dev.tercet.simulator.host.HostCalls;
import dev.tercet.simulator.measure.Measurement;
import dev.tercet.simulator.memory.Bus;
import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One core: its processor, and what decides between runs of code what it does next. */
final class SimulatedCore implements Platform {
    /** More instructions than can issue in one cycle. */
    private static final int MOST_PER_CYCLE = 3;

    /** What the instructions of a loop that does nothing take each. */
    private static final int IDLE_CYCLES = 2;

    final Cpu cpu;
    final Engine engine;
    final Exceptions exceptions;

    private final Machine machine;
    private final HostCalls hostCalls;

    /** The entries to handlers that no instruction has completed with, less the idle instructions passed over. */
    private long extraSteps;

    private boolean nmiPending;

    /** The instruction count when a run last stopped here, and the address. */
    private long pausedAtCount = -1;

    private int pausedAtAddress;

    SimulatedCore(Machine machine, Derivative chip, int index, Bus bus, Settings settings) {
        this.machine = machine;
        cpu = new Cpu(chip, index, bus, this);
        engine = new Engine(cpu, settings.hotArrivals());
        hostCalls = new HostCalls(cpu, machine.terminal(), machine.files(), settings.megahertz(), machine::exit);
        exceptions = new Exceptions(cpu, machine.program(), machine::fail);
    }

    @Override
    public boolean isInitEnded() {
        return machine.peripherals().isInitEnded(cpu.index);
    }

    @Override
    public void debug() {
        if (hostCalls.isRequested()) {
            hostCalls.serve();
        } else {
            exceptions.programGaveUp();
        }
    }

    @Override
    public Incidents incidents() {
        return machine;
    }

    /** Goes up by one with each instruction that is executed, and each entry to a handler. */
    long steps() {
        return cpu.instructions + extraSteps;
    }

    boolean isAwaitingInput() {
        return hostCalls.isAwaitingInput();
    }

    /** Whether it has stopped doing anything, by WAIT or in an empty loop. */
    boolean isResting() {
        return cpu.sleeping || cpu.idling;
    }

    /** Whether it will do something that another core could notice, without being woken first. */
    boolean isBusy() {
        return !cpu.system.isHalted() && (!isResting() || nmiPending || cpu.handlers.accepts(waitingPriority()));
    }

    /** Lets a resting core's time pass. */
    void restUntil(long cycle) {
        long passed = Math.max(cycle - cpu.cycles, 0);
        cpu.cycles += passed;
        if (cpu.idling) {
            cpu.instructions += passed / IDLE_CYCLES;
            extraSteps -= passed / IDLE_CYCLES;
        }
    }

    void raiseNmi() {
        nmiPending = true;
    }

    /** The next run leaves a breakpoint here without stopping; with {@code false}, it does not. */
    void setPausedHere(boolean paused) {
        pausedAtCount = paused ? cpu.instructions : -1;
        pausedAtAddress = cpu.pc;
    }

    /** Ends the run if the core has given up in the handler of a trap. */
    void checkForEndlessHandler() {
        if (!cpu.system.isHalted() && !cpu.handlers.interruptsEnabled() && engine.isSpinning()) {
            exceptions.programGaveUp();
        }
    }

    /** Does the next thing, in at most so many steps and not past a cycle. True if that was to meet a breakpoint. */
    boolean advance(long mostSteps, long deadline, @Nullable Measurement counter) {
        engine.measure(counter);
        try {
            return proceed(mostSteps, deadline, counter);
        } catch (Trap trap) {
            takeTrap(trap, counter);
        } catch (StackGuard.Overflow overflow) {
            extraSteps++;
            exceptions.failHere(String.valueOf(overflow.getMessage()));
        }
        return false;
    }

    Runnable saved() {
        long extra = extraSteps;
        boolean nmi = nmiPending;
        List<Runnable> parts = List.of(cpu.saved(), exceptions.saved(), hostCalls.saved());
        return () -> {
            extraSteps = extra;
            nmiPending = nmi;
            pausedAtCount = -1;
            parts.forEach(Runnable::run);
        };
    }

    private int waitingPriority() {
        return machine.peripherals().requests().highest(cpu.index);
    }

    private boolean proceed(long mostSteps, long deadline, @Nullable Measurement counter) {
        if (hostCalls.isAwaitingInput()) {
            hostCalls.serve();
            return false;
        }
        int priority = waitingPriority();
        cpu.system.setPendingPriority(priority);
        if (nmiPending) {
            nmiPending = false;
            takeTrap(new Trap(TrapKind.NMI), counter);
        } else if (cpu.handlers.accepts(priority)) {
            machine.peripherals().requests().acknowledge(cpu.index, priority);
            extraSteps++;
            exceptions.takeInterrupt(priority);
            Optional.ofNullable(counter).ifPresent(Measurement::enteredHandler);
        } else if (cpu.sleeping) {
            cpu.cycles = deadline;
        } else {
            return execute(mostSteps, deadline);
        }
        return false;
    }

    private boolean execute(long mostSteps, long deadline) {
        boolean isLeaving = cpu.instructions == pausedAtCount && cpu.pc == pausedAtAddress;
        if (!isLeaving && mostSteps >= 2 * MOST_PER_CYCLE) {
            cpu.deadline = Math.min(deadline, cpu.cycles + mostSteps / MOST_PER_CYCLE - 1);
            return engine.run();
        } else if (!isLeaving && engine.isAtBreakpoint()) {
            return true;
        }
        engine.step();
        return false;
    }

    private void takeTrap(Trap trap, @Nullable Measurement counter) {
        if (trap.resumeAddress().isEmpty()) {
            extraSteps++;
        } else if (counter != null) {
            counter.executed(counter.tallyAt(cpu.pc), 0, false);
        }
        exceptions.takeTrap(trap);
        Optional.ofNullable(counter).ifPresent(Measurement::enteredHandler);
    }
}
