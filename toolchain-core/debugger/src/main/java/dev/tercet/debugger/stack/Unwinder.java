package dev.tercet.debugger.stack;

import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Program;
import dev.tercet.isa.CoreRegister;
import dev.tercet.simulator.cpu.LinkWords;
import dev.tercet.simulator.cpu.Psw;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the list of saved contexts. Each upper context belongs to a call, a trap or an interrupt, and holds the
 * caller's upper registers; a lower context that a handler has saved holds the rest of the interrupted code's.
 */
public final class Unwinder {

    private static final int AREA_SIZE = 64;
    private static final int MAX_LOWER_CONTEXTS = 64;
    private static final int PRIORITY = 0xFF;
    private static final int TRAP_TABLE_SIZE = 8 * 32;
    private static final int INTERRUPT_TABLE_SIZE = 256 * 32;
    private static final int FCU = 4;
    private static final int MAX_SHARED_CODE = 1024;

    /** The lower contexts of one activation, read up to the upper context that its entry saved. */
    private record Saved(int pcxi, int priority, int lowerArea, int returnAddress) {}

    private final Program program;
    private final Target target;
    private final Code code;
    private final LinkWords links;

    public Unwinder(Program program, Target target, Code code) {
        this.program = program;
        this.target = target;
        this.code = code;
        this.links = LinkWords.of(program.board().derivative().core());
    }

    /** The {@link Activation#link} of the code that is running. */
    public int link() throws DebugException {
        return passLowerContexts(target.register(CoreRegister.PCXI), 0, 0).pcxi() & LinkWords.LINK;
    }

    /** The running code, without finding out how it was entered. */
    public Activation innermost() throws DebugException {
        return new Activation(target.pc(), false, Frame.Kind.CALLED, link(), Activation.LIVE, Activation.LIVE);
    }

    /** Whether the processor has just come to a vector. */
    public boolean isEnteringHandler() throws DebugException {
        return isFresh(target.register(CoreRegister.PSW)) && target.pc() % 8 == 0 && isInVectors(target.pc());
    }

    /** Innermost first. A damaged list ends where it stops making sense. */
    public List<Activation> unwind(int limit) throws DebugException {
        List<Activation> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Activation current = innermost();
        int psw = target.register(CoreRegister.PSW);
        Saved saved = passLowerContexts(
                target.register(CoreRegister.PCXI),
                target.register(CoreRegister.ICR) & PRIORITY,
                target.register(Target.RETURN_ADDRESS));
        if (hasTrappedWithoutContext(psw)) {
            return List.of(withKind(current, Frame.Kind.TRAP), lost(saved.returnAddress(), false));
        }
        while (found.size() + 1 < limit) {
            if (!current.isInFastCall() && isInSharedCode(current, saved.returnAddress())) {
                found.add(current);
                current = new Activation(
                        saved.returnAddress(),
                        true,
                        Frame.Kind.CALLED,
                        current.link(),
                        current.upper(),
                        current.lower(),
                        current.hasD15(),
                        true);
                saved = new Saved(saved.pcxi(), saved.priority(), saved.lowerArea(), word(stackPointer(current)));
                continue;
            }
            int returnAddress = saved.returnAddress() & ~1;
            int area = LinkWords.addressOf(saved.pcxi());
            ByteBuffer words = current.link() != 0 && seen.add(current.link()) ? area(area) : null;
            if (words == null) {
                break;
            }
            Frame.Kind kind = kindOf(current, psw, saved);
            found.add(withKind(current, kind));
            if (kind == Frame.Kind.CALLED && !code.followsCall(returnAddress)) {
                // After JL or FCALL the caller's own return address is somewhere that only its code knows.
                if (code.followsLinkingJump(returnAddress)) {
                    found.add(lost(returnAddress, true));
                }
                return found;
            }
            int lower = kind == Frame.Kind.CALLED ? Activation.LOST : interruptedLower(current, kind, saved);
            boolean follows = kind == Frame.Kind.CALLED
                    || (kind == Frame.Kind.TRAP && code.follows(returnAddress, Set.of("syscall")));
            psw = words.getInt(4);
            saved = passLowerContexts(words.getInt(0), links.priority(saved.pcxi()), words.getInt(12));
            boolean hasD15 = kind != Frame.Kind.TRAP || target.trapsKeepD15();
            current = new Activation(
                    returnAddress,
                    follows,
                    Frame.Kind.CALLED,
                    saved.pcxi() & LinkWords.LINK,
                    area,
                    lower,
                    hasD15,
                    false);
        }
        found.add(current);
        return found;
    }

    /** An activation's A10 as the processor or its context has it, which is below anything that an FCALL has pushed. */
    public int stackPointer(Activation activation) throws DebugException {
        int place = activation.whereIs(Target.SP);
        return place == Activation.LIVE ? target.register(Target.SP) : word(place);
    }

    /** Compilers share equal instructions in short subroutines without lines, which leave the stack pointer alone. */
    private boolean isInSharedCode(Activation activation, int returnAddress) throws DebugException {
        int start = code.fastCallBefore(returnAddress);
        return start != 0
                && program.rowAt(activation.place()) == null
                && Integer.compareUnsigned(activation.place() - start, MAX_SHARED_CODE) < 0;
    }

    private int word(int address) throws DebugException {
        byte[] bytes = target.read(address, Integer.BYTES);
        return bytes.length < Integer.BYTES
                ? 0
                : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }

    /** A handler starts with the call counter at 0, where a RET would trap; a called function never has that. */
    private static boolean isFresh(int psw) {
        return (psw & (Psw.CDE | Psw.CDC)) == Psw.CDE;
    }

    /** An interrupt raises the priority, and a trap keeps it. */
    private Frame.Kind kindOf(Activation activation, int psw, Saved saved) throws DebugException {
        if (!isFresh(psw) && !code.uses(activation.place(), "rfe")) {
            return Frame.Kind.CALLED;
        }
        return saved.priority() > links.priority(saved.pcxi()) ? Frame.Kind.INTERRUPT : Frame.Kind.TRAP;
    }

    /** A handler that returns keeps the lower registers, in a context or by leaving them alone. */
    private int interruptedLower(Activation handler, Frame.Kind kind, Saved saved) throws DebugException {
        if (saved.lowerArea() != Activation.LOST) {
            return saved.lowerArea();
        }
        int place = handler.place();
        boolean justEntered = program.symbols()
                .at(place)
                .map(symbol -> place - (int) symbol.value() <= 2)
                .orElse(isInVectors(place));
        boolean keeps = (kind == Frame.Kind.INTERRUPT || code.uses(place, "svlcx") || program.functionAt(place) != null)
                && !code.uses(place, "stlcx");
        return justEntered || keeps ? handler.lower() : Activation.LOST;
    }

    private boolean hasTrappedWithoutContext(int psw) throws DebugException {
        return isFresh(psw)
                && target.register(CoreRegister.FCX) == 0
                && target.register(Target.D15) == FCU
                && target.register(Target.RETURN_ADDRESS) != 0;
    }

    private boolean isInVectors(int address) throws DebugException {
        return Integer.compareUnsigned(address - target.register(CoreRegister.BTV), TRAP_TABLE_SIZE) < 0
                || Integer.compareUnsigned(address - (target.register(CoreRegister.BIV) & ~1), INTERRUPT_TABLE_SIZE)
                        < 0;
    }

    private Saved passLowerContexts(int pcxi, int priority, int returnAddress) throws DebugException {
        Saved saved = new Saved(pcxi, priority, Activation.LOST, returnAddress);
        for (int count = 0; (saved.pcxi() & LinkWords.LINK) != 0 && !links.isUpper(saved.pcxi()); count++) {
            int address = LinkWords.addressOf(saved.pcxi());
            ByteBuffer words = count < MAX_LOWER_CONTEXTS ? area(address) : null;
            saved = words == null
                    ? new Saved(0, 0, Activation.LOST, 0)
                    : new Saved(words.getInt(0), links.priority(saved.pcxi()), address, words.getInt(4));
        }
        return saved;
    }

    private @Nullable ByteBuffer area(int address) throws DebugException {
        byte[] bytes = target.read(address, AREA_SIZE);
        return bytes.length < AREA_SIZE ? null : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Activation lost(int pc, boolean isReturnAddress) {
        return new Activation(pc, isReturnAddress, Frame.Kind.CALLED, 0, Activation.LOST, Activation.LOST);
    }

    private static Activation withKind(Activation old, Frame.Kind kind) {
        return new Activation(
                old.pc(),
                old.isReturnAddress(),
                kind,
                old.link(),
                old.upper(),
                old.lower(),
                old.hasD15(),
                old.isInFastCall());
    }
}
