package dev.tercet.debugger.value;

import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Type;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Program;
import dev.tercet.debugger.stack.Activation;
import dev.tercet.formats.dwarf.read.Entry;
import dev.tercet.formats.dwarf.read.Key;
import dev.tercet.formats.dwarf.read.Tag;
import dev.tercet.isa.CoreRegister;
import dev.tercet.simulator.cpu.LinkWords;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The place from which variables and registers are seen.
 *
 * @param call the function or inlined call; null without debug information
 */
public record Viewpoint(
        Debuggee debuggee, Activation activation, @Nullable Entry call) {
    private static final int MAX_HANDLER_FRAME = 1024;
    private static final int MAX_VARIABLE_LENGTH = 1 << 20;
    private static final Storage NOT_SAVED = new Storage.Missing("not saved");

    /** In the running code. */
    public static Viewpoint innermost(Debuggee debuggee, int hiddenCalls) throws DebugException {
        Activation activation = debuggee.unwinder().innermost();
        List<Entry> calls = debuggee.program().callsAt(activation.place());
        return new Viewpoint(
                debuggee, activation, calls.isEmpty() ? null : calls.get(Math.max(calls.size() - 1 - hiddenCalls, 0)));
    }

    /** Innermost first. */
    public List<Entry> scopes() {
        return call == null ? List.of() : Program.scopesOf(call, activation.place());
    }

    /** The object that a variable's or parameter's entry describes. */
    public Value variable(Entry entry) {
        return variable(entry, typeOf(entry));
    }

    /** A variable-length array has the length that it has here. */
    Type typeOf(Entry entry) {
        return debuggee.types().of(entry, this::bound);
    }

    /** Before the array's declaration has run, its length is whatever the memory held. */
    private OptionalLong bound(Entry variable) {
        try {
            long bound = variable(variable, BasicType.SIZE_T).bits();
            return bound >= 0 && bound <= MAX_VARIABLE_LENGTH ? OptionalLong.of(bound) : OptionalLong.empty();
        } catch (DebugException missing) {
            return OptionalLong.empty();
        }
    }

    Value variable(Entry entry, Type type) {
        return new Value(type, storageOf(entry, type));
    }

    /** A general or core register. */
    Storage register(int number) {
        Optional<CoreRegister> core = CoreRegister.numbered(number);
        if (core.equals(Optional.of(CoreRegister.PC))
                && (activation.upper() != Activation.LIVE || activation.isInFastCall())) {
            return new Storage.Known(Storage.bytesOf(activation.pc(), 4));
        }
        if (activation.isInFastCall() && (number == Target.SP || number == Target.RETURN_ADDRESS)) {
            return beforeFastCall(number);
        }
        int place = number < Target.GENERAL_REGISTERS
                ? activation.whereIs(number)
                : core.map(activation::whereIs).orElse(Activation.LIVE);
        return switch (place) {
            case Activation.LIVE -> new Storage.InRegister(debuggee.target(), number);
            case Activation.LOST -> NOT_SAVED;
            default -> new Storage.InMemory(debuggee.target(), place, false);
        };
    }

    private Storage beforeFastCall(int register) {
        try {
            int pushed = debuggee.unwinder().stackPointer(activation);
            return register == Target.SP
                    ? new Storage.Known(Storage.bytesOf(pushed + 4, 4))
                    : new Storage.InMemory(debuggee.target(), pushed, false);
        } catch (DebugException unreadable) {
            return NOT_SAVED;
        }
    }

    /** Where no register holds the value any longer, it is as good as optimised out. */
    Storage variableRegister(int number) {
        Storage storage = number < Target.GENERAL_REGISTERS ? register(number) : NOT_SAVED;
        return storage instanceof Storage.Missing ? Storage.Missing.OPTIMISED_OUT : storage;
    }

    long place() {
        return Integer.toUnsignedLong(activation.place());
    }

    /** Whether an address lies on the stack, between this function's stack pointer and its caller's. */
    public boolean isInOwnStackFrame(int address) throws DebugException {
        int bottom = (int) Storage.numberOf(register(Target.SP).read(0, 4));
        int top = (int) Storage.numberOf(debuggee.target().read(LinkWords.addressOf(activation.link()) + 8, 4));
        // A handler may be on another stack than the code that it has interrupted.
        int size = activation.kind() == Frame.Kind.CALLED ? top - bottom : MAX_HANDLER_FRAME;
        return Integer.compareUnsigned(address - bottom, size) < 0;
    }

    private Storage storageOf(Entry entry, Type type) {
        byte[] expression = entry.block(Key.LOCATION, place());
        byte[] constant = entry.block(Key.CONSTANT, place());
        if (expression != null) {
            // A place that is stated for the whole function is not filled before the prologue has run.
            boolean isUnfilled = entry.tag() == Tag.PARAMETER
                    && !entry.hasList(Key.LOCATION)
                    && debuggee.program().isInPrologue(activation.place());
            return isUnfilled ? Storage.Missing.OPTIMISED_OUT : new LocationReader(this).storage(expression);
        } else if (entry.number(Key.CONSTANT).isPresent() && type.isScalar()) {
            return new Storage.Known(Storage.bytesOf(entry.number(Key.CONSTANT).getAsLong(), (int) type.size()));
        }
        return constant == null ? Storage.Missing.OPTIMISED_OUT : new Storage.Known(constant);
    }
}
