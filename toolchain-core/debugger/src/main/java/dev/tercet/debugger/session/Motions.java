package dev.tercet.debugger.session;

import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.Motion;
import dev.tercet.debugger.Place;
import dev.tercet.debugger.Stop;
import dev.tercet.debugger.backend.SimulatedTarget;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Site;
import dev.tercet.debugger.program.Sites;
import dev.tercet.debugger.session.Triggers.Arrival;
import dev.tercet.debugger.value.Debuggee;
import dev.tercet.formats.elf.SymbolIndex;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Starts each motion, and knows where the last one has ended. Only the motions take the gate themselves. */
final class Motions {
    private static final String MAIN = "main";

    /** What stands for {@code main} in a program that is built on Infineon's iLLD. */
    private static final String FIRST_CORES_MAIN = "core0_main";

    private final Debuggee debuggee;
    private final Target target;
    private final Triggers triggers;
    private final Gate gate;
    private final Runner runner;
    private final Stepper stepper;
    private final @Nullable Rewinder rewinder;
    private volatile Arrival latest;

    Motions(Debuggee debuggee, Triggers triggers, Gate gate) {
        this.debuggee = debuggee;
        this.target = debuggee.target();
        this.triggers = triggers;
        this.gate = gate;
        this.runner = new Runner(debuggee, triggers, gate);
        this.stepper = new Stepper(debuggee, runner);
        this.rewinder = target instanceof SimulatedTarget simulated
                        && simulated.options().historyMegabytes() > 0
                ? new Rewinder(debuggee, simulated, triggers, gate)
                : null;
        this.latest = Arrival.of(Stop.Reason.ENTRY, debuggee.program().warning());
    }

    boolean canGoBackwards() {
        return rewinder != null;
    }

    Stop stop() {
        return latest.stop();
    }

    void disconnected(String reason) {
        latest = Arrival.of(Stop.Reason.DISCONNECTED, reason);
    }

    Stop resume(Motion motion) throws DebugException {
        return move(motion.isBackwards(), () -> {
            int hidden = hiddenCalls();
            return switch (motion) {
                case CONTINUE -> proceed();
                case STEP_INTO -> stepper.line(true, hidden);
                case STEP_OVER -> stepper.line(false, hidden);
                case STEP_OUT -> leave(0);
                case INSTRUCTION -> stepper.instruction();
                case INSTRUCTION_OVER -> stepper.instructionOver();
                case REVERSE_CONTINUE -> rewinder().proceed();
                case STEP_BACK -> rewinder().line(hidden);
                case INSTRUCTION_BACK -> rewinder().instruction();
            };
        });
    }

    Stop stepOut(Frame frame) throws DebugException {
        return move(false, () -> {
            target.select(frame.core());
            return leave(frame.index());
        });
    }

    Stop runTo(Place place) throws DebugException {
        List<Site> sites = gate.get(() -> new Sites(debuggee.program()).of(withMainResolved(place)));
        return move(false, () -> stepper.runTo(sites));
    }

    Stop restart() throws DebugException {
        return gate.preempt(() -> gate.move(false, () -> {
            target.restart();
            triggers.forgetHits();
            runner.forget();
            latest = Arrival.of(Stop.Reason.ENTRY, "");
            return latest.stop();
        }));
    }

    CallFrame frame(int index) throws DebugException {
        List<CallFrame> frames = stack();
        if (index < 0 || index >= frames.size()) {
            throw new DebugException("there is no frame " + index);
        }
        return frames.get(index);
    }

    List<CallFrame> stack() throws DebugException {
        return CallFrame.stack(debuggee, gate, hiddenCalls());
    }

    private Stop move(boolean backwards, Target.Task<Arrival> motion) throws DebugException {
        return gate.move(backwards, () -> {
            if (latest.stop().isFinal() && !backwards) {
                return latest.stop();
            }
            try {
                triggers.setGoals(Set.of());
                triggers.lookAtData();
                latest = motion.run();
                if (latest.stop().reason() == Stop.Reason.FAULT) {
                    latest = new Arrival(
                            new Stop(Stop.Reason.FAULT, latest.stop().description(), List.of(), culprit(), 0), 0);
                }
                latest = new Arrival(latest.stop().onCore(target.core()), latest.hiddenCalls());
            } catch (DebugException e) {
                if (!target.isLost()) {
                    throw e;
                }
                disconnected(e.reason());
            }
            return latest.stop();
        });
    }

    /** The core of the last stop must leave its breakpoint, whichever one the user has been looking at. */
    private Arrival proceed() throws DebugException {
        int selected = target.core();
        target.select(latest.stop().core());
        Arrival arrival = stepper.proceed();
        if (arrival.stop().reason() == Stop.Reason.SUSPENDED) {
            target.select(selected);
        }
        return arrival;
    }

    private Place withMainResolved(Place place) {
        SymbolIndex symbols = debuggee.program().symbols();
        boolean isMissing =
                place.equals(new Place.Function(MAIN)) && symbols.named(MAIN).isEmpty();
        return isMissing && symbols.named(FIRST_CORES_MAIN).isPresent() ? new Place.Function(FIRST_CORES_MAIN) : place;
    }

    /** The first frame with a line, behind the handler if the trap has got as far as one. */
    private int culprit() throws DebugException {
        List<CallFrame> frames = stack();
        int first = frames.stream()
                .filter(frame -> frame.kind() == Frame.Kind.TRAP)
                .findFirst()
                .map(frame -> frame.index() + 1)
                .orElse(0);
        // A fault of the handler's own, as in a system call's, is where it happened.
        first = frames.get(0).line().isPresent()
                        && !debuggee.code().isHalting(frames.get(0).pc())
                ? 0
                : Math.min(first, frames.size() - 1);
        return frames.stream()
                .skip(first)
                .filter(frame -> frame.line().isPresent())
                .findFirst()
                .map(Frame::index)
                .orElse(first);
    }

    private Arrival leave(int index) throws DebugException {
        CallFrame frame = frame(index);
        if (frame.kind() == Frame.Kind.INLINED) {
            return stepper.leaveInlined(frame.activation(), frame.calls());
        }
        List<CallFrame> frames = stack();
        return index + 1 < frames.size()
                ? stepper.returnTo(frames.get(index + 1).activation())
                : stepper.proceed();
    }

    /** The user may have moved the program counter since the stop. */
    private int hiddenCalls() throws DebugException {
        return Math.min(
                target.core() == latest.stop().core() ? latest.hiddenCalls() : 0,
                Math.max(debuggee.program().callsAt(target.pc()).size() - 1, 0));
    }

    private Rewinder rewinder() throws DebugException {
        if (rewinder == null) {
            throw new DebugException("going backwards needs the simulator, with its history on");
        }
        runner.forget();
        return rewinder;
    }
}
