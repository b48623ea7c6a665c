package dev.tercet.debugger.session;

import dev.tercet.debugger.Breakpoint;
import dev.tercet.debugger.CodeLine;
import dev.tercet.debugger.CoreState;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.Motion;
import dev.tercet.debugger.Place;
import dev.tercet.debugger.Stop;
import dev.tercet.debugger.Variable;
import dev.tercet.debugger.backend.SimulatedTarget;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Program;
import dev.tercet.debugger.stack.Activation;
import dev.tercet.debugger.value.Debuggee;
import dev.tercet.debugger.value.Viewpoint;
import dev.tercet.isa.SpecialRegister;
import dev.tercet.simulator.measure.FileCoverage;
import dev.tercet.simulator.measure.FunctionProfile;
import dev.tercet.simulator.measure.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The one {@link DebugSession}, for any target. It checks each request and takes it through the gate. */
public final class Session implements DebugSession {
    private static final int MAX_TRANSFER = 1 << 24;

    private final Debuggee debuggee;
    private final Target target;
    private final @Nullable SimulatedTarget simulated;
    private final Gate gate = new Gate();
    private final Triggers triggers;
    private final Motions motions;

    public Session(Program program, Target target) {
        this.debuggee = Debuggee.of(program, target);
        this.target = target;
        this.simulated = target instanceof SimulatedTarget ours ? ours : null;
        this.triggers = new Triggers(debuggee);
        this.motions = new Motions(debuggee, triggers, gate);
    }

    @Override
    public boolean can(Ability ability) {
        return switch (ability) {
            case GO_BACKWARDS -> motions.canGoBackwards();
            case MEASURE -> simulated != null && simulated.options().measures();
            case RAISE_INTERRUPT, INPUT -> simulated != null;
            case SET_REGISTERS -> true;
        };
    }

    @Override
    public List<CoreState> cores() throws DebugException {
        return gate.get(target::cores);
    }

    @Override
    public void selectCore(int core) throws DebugException {
        gate.run(() -> {
            gate.requireStill();
            target.select(checked(core));
        });
    }

    @Override
    public Stop stop() {
        return motions.stop();
    }

    @Override
    public Stop resume(Motion motion) throws DebugException {
        return motions.resume(motion);
    }

    @Override
    public Stop stepOut(Frame frame) throws DebugException {
        return motions.stepOut(frame);
    }

    @Override
    public Stop runTo(Place place) throws DebugException {
        return motions.runTo(place);
    }

    @Override
    public void suspend() {
        gate.suspend();
    }

    @Override
    public Stop restart() throws DebugException {
        return motions.restart();
    }

    @Override
    public Breakpoint addBreakpoint(Place place, String condition, int fromHit, OptionalInt core)
            throws DebugException {
        return gate.get(() -> {
            checked(core.orElse(0));
            if (place instanceof Place.Data data) {
                return target.on(
                        checked(data.core()),
                        () -> triggers.addData(
                                data,
                                condition,
                                fromHit,
                                core,
                                motions.frame(data.frame()).view().viewpoint()));
            }
            return triggers.addCode(place, condition, fromHit, core);
        });
    }

    @Override
    public void removeBreakpoint(Breakpoint breakpoint) throws DebugException {
        gate.run(() -> triggers.remove(breakpoint));
    }

    @Override
    public List<Frame> frames() throws DebugException {
        return gate.get(() -> frames(target.core()));
    }

    @Override
    public List<Frame> frames(int core) throws DebugException {
        return gate.get(() -> {
            gate.requireStill();
            if (motions.stop().isFinal()) {
                throw new DebugException(motions.stop().description());
            }
            return target.on(checked(core), () -> isUnstarted() ? List.of() : List.<Frame>copyOf(motions.stack()));
        });
    }

    @Override
    public List<Variable> peripherals() throws DebugException {
        return gate.get(() -> {
            Activation nowhere = new Activation(0, false, Frame.Kind.CALLED, 0, Activation.LIVE, Activation.LIVE);
            View view = new View(gate, new Viewpoint(debuggee, nowhere, null), 0, OptionalLong.empty());
            List<Variable> modules = new ArrayList<>();
            debuggee.registers()
                    .modules()
                    .forEach((name, registers) -> modules.add(new RegisterGroup(
                            name,
                            registers.stream()
                                    .map(SpecialRegister::name)
                                    .map(view::register)
                                    .toList())));
            return modules;
        });
    }

    @Override
    public byte[] readMemory(int address, int length) throws DebugException {
        if (length < 0 || length > MAX_TRANSFER) {
            throw new DebugException("at most " + MAX_TRANSFER + " bytes can be read at once");
        }
        return gate.get(() -> target.read(address, length));
    }

    @Override
    public void writeMemory(int address, byte[] bytes) throws DebugException {
        gate.change(() -> target.write(address, bytes));
    }

    @Override
    public List<CodeLine> disassemble(int address, int skip, int count) throws DebugException {
        return gate.get(() -> new Listing(debuggee).lines(address, skip, count));
    }

    @Override
    public void raiseInterrupt(int priority) throws DebugException {
        gate.change(() -> require(Ability.RAISE_INTERRUPT, "only the simulator can raise an interrupt")
                .raiseInterrupt(priority));
    }

    @Override
    public void input(byte[] bytes) {
        if (simulated != null) {
            simulated.input(bytes);
        }
    }

    @Override
    public void endInput() {
        if (simulated != null) {
            simulated.endInput();
        }
    }

    @Override
    public Optional<Progress> progress() {
        try {
            return gate.get(() -> Optional.ofNullable(simulated)
                    .map(SimulatedTarget::simulator)
                    .map(now -> new Progress(
                            now.instructions(), now.cycles(), now.oldestInstruction(), now.historyBytes())));
        } catch (DebugException closed) {
            return Optional.empty();
        }
    }

    @Override
    public List<FunctionProfile> profile() throws DebugException {
        return gate.get(() -> measured().profile());
    }

    @Override
    public List<FileCoverage> coverage() throws DebugException {
        return gate.get(() -> measured().coverage(debuggee.program().info(), debuggee.program()::path));
    }

    @Override
    public void close() {
        try {
            gate.preempt(() -> {
                gate.close();
                target.close();
                return true;
            });
        } catch (DebugException closed) {
            motions.disconnected(closed.reason());
        }
    }

    private int checked(int core) throws DebugException {
        if (core < 0 || core >= target.cores().size()) {
            throw new DebugException(debuggee.program().board().derivative().name() + " has no CPU" + core);
        }
        return core;
    }

    private boolean isUnstarted() throws DebugException {
        return target.cores().get(target.core()).activity() == CoreState.Activity.HALTED && target.pc() == 0;
    }

    private Measurement measured() throws DebugException {
        return require(Ability.MEASURE, "profile and coverage need the simulator, with measuring on")
                .simulator()
                .measure();
    }

    private SimulatedTarget require(Ability ability, String otherwise) throws DebugException {
        if (simulated == null || !can(ability)) {
            throw new DebugException(otherwise);
        }
        return simulated;
    }
}
