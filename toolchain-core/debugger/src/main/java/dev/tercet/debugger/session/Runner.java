package dev.tercet.debugger.session;

import dev.tercet.debugger.Breakpoint;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Stop;
import dev.tercet.debugger.backend.Halt;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.session.Triggers.Arrival;
import dev.tercet.debugger.stack.Code;
import dev.tercet.debugger.stack.Unwinder;
import dev.tercet.debugger.value.Debuggee;
import dev.tercet.isa.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Moves the program forwards. Each method gives the stop that has cut it short, or nothing if it has got there. */
final class Runner {
    /** The link of a goal that any call may reach. */
    static final int ANY_CALL = -1;

    private record Spot(int core, int pc, int link) {}

    private final Target target;
    private final Unwinder unwinder;
    private final Code code;
    private final Triggers triggers;
    private final Gate gate;
    /** Where a handler came between a breakpoint and its instruction. The return there is no new hit. */
    private final Set<Spot> interrupted = new HashSet<>();

    /** For each core, its count of steps when its breakpoints were last looked at. */
    private final Map<Integer, Long> lookedAt = new HashMap<>();

    /** The addresses at which any core ends the motion. */
    private Set<Integer> sharedGoals = Set.of();

    Runner(Debuggee debuggee, Triggers triggers, Gate gate) {
        this.target = debuggee.target();
        this.unwinder = debuggee.unwinder();
        this.code = debuggee.code();
        this.triggers = triggers;
        this.gate = gate;
    }

    /** One instruction, or the entry to a handler. The breakpoints where it lands are left to {@link #landed}. */
    Optional<Arrival> step() throws DebugException {
        int core = target.core();
        while (!gate.giveWay()) {
            Spot from = triggers.isArmed(target.pc()) ? here() : null;
            Halt halt = target.step(gate::isWanted);
            if (target.core() != core) {
                Optional<Arrival> stop = onOtherCore(halt, core);
                if (stop.isPresent() || target.core() != core) {
                    return stop;
                }
                continue;
            }
            if (halt.kind() == Halt.Kind.STEPPED && from != null) {
                interrupted.remove(from);
                if (hasEnteredHandler(from.link()) && target.register(Target.RETURN_ADDRESS) == from.pc()) {
                    interrupted.add(from);
                }
            }
            if (halt.kind() != Halt.Kind.CANCELLED) {
                return outcome(halt);
            }
        }
        return suspended();
    }

    /** One instruction of the running code. Handlers that come in between are run to their end. */
    Optional<Arrival> stepInPlace() throws DebugException {
        while (true) {
            int pc = target.pc();
            int link = unwinder.link();
            Optional<Arrival> stop = step();
            if (stop.isPresent() || !hasEnteredHandler(link)) {
                return stop;
            }
            // The handler of a trap may go on behind the instruction.
            int next = pc + code.at(pc).map(Instruction::size).orElse(2);
            stop = runTo(Set.of(pc, next), link);
            if (stop.isPresent() || target.pc() != pc) {
                return stop;
            }
        }
    }

    Optional<Arrival> landed() throws DebugException {
        boolean resumes = !interrupted.isEmpty() && interrupted.contains(here());
        lookedAt.put(target.core(), target.steps());
        return resumes ? Optional.empty() : triggers.atInstruction(true);
    }

    /** The program is somewhere else in time. */
    void forget() {
        interrupted.clear();
        lookedAt.clear();
    }

    /** Leaves the place where the program has stopped, and goes on to one of the addresses. */
    Optional<Arrival> leaveFor(Set<Integer> addresses, int link) throws DebugException {
        Optional<Arrival> stop = step();
        return stop.isPresent() ? stop : runTo(addresses, link);
    }

    /** As {@link #leaveFor}, but any call on any core will do. That core is then selected. */
    Optional<Arrival> leaveForAnyCore(Set<Integer> addresses) throws DebugException {
        sharedGoals = addresses;
        triggers.setGoals(addresses);
        try {
            return leaveFor(addresses, ANY_CALL);
        } finally {
            sharedGoals = Set.of();
            triggers.setGoals(Set.of());
        }
    }

    /** Runs, from a place whose breakpoints have not been looked at, until the call with this link is at an address. */
    Optional<Arrival> runTo(Set<Integer> addresses, int link) throws DebugException {
        triggers.setGoals(addresses);
        try {
            Optional<Arrival> stop = Optional.empty();
            while (stop.isEmpty()
                    && !(addresses.contains(target.pc()) && (link == ANY_CALL || link == unwinder.link()))) {
                stop = landed();
                if (stop.isEmpty()) {
                    stop = triggers.isArmed(target.pc()) ? step() : run();
                }
            }
            return stop;
        } finally {
            triggers.setGoals(Set.of());
        }
    }

    private boolean hasEnteredHandler(int linkBefore) throws DebugException {
        return unwinder.link() != linkBefore && unwinder.isEnteringHandler();
    }

    private Optional<Arrival> run() throws DebugException {
        if (gate.giveWay()) {
            return suspended();
        }
        int core = target.core();
        Halt halt = target.run(gate::isWanted);
        return target.core() == core ? outcome(halt) : onOtherCore(halt, core);
    }

    private Spot here() throws DebugException {
        return new Spot(target.core(), target.pc(), unwinder.link());
    }

    /** Another core has halted the target. Unless that ends the motion, the moving core is selected again. */
    private Optional<Arrival> onOtherCore(Halt halt, int moving) throws DebugException {
        boolean atBreakpoint = halt.kind() == Halt.Kind.BREAKPOINT;
        if (atBreakpoint && sharedGoals.contains(target.pc())) {
            return Optional.empty();
        }
        boolean isNew = atBreakpoint && lookedAt.getOrDefault(target.core(), -1L) != target.steps();
        Optional<Arrival> stop = isNew ? landed() : outcome(halt);
        if (stop.isEmpty()) {
            target.select(moving);
        }
        return stop;
    }

    private Optional<Arrival> outcome(Halt halt) throws DebugException {
        return switch (halt.kind()) {
            case EXITED -> {
                String text = "the program has exited with status " + halt.value();
                yield Optional.of(new Arrival(new Stop(Stop.Reason.EXITED, text, List.of(), 0, halt.value()), 0));
            }
            case FAULT -> Optional.of(Arrival.of(Stop.Reason.FAULT, halt.description()));
            case WATCH -> {
                Optional<Arrival> stop = triggers.afterAccess(halt, true);
                yield stop.isPresent() ? Optional.of(withBreakpoints(stop.get())) : stop;
            }
            case STEPPED, BREAKPOINT, CANCELLED -> Optional.empty();
        };
    }

    /** A breakpoint just behind a watched access is hit by the same stop. */
    private Arrival withBreakpoints(Arrival watched) throws DebugException {
        List<Breakpoint> hit = new ArrayList<>(watched.stop().breakpoints());
        landed().ifPresent(also -> hit.addAll(also.stop().breakpoints()));
        return new Arrival(new Stop(Stop.Reason.WATCHPOINT, watched.stop().description(), hit, 0, 0), 0);
    }

    private static Optional<Arrival> suspended() {
        return Optional.of(Arrival.of(Stop.Reason.SUSPENDED, ""));
    }
}
