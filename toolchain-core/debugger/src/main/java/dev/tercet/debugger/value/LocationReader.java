package dev.tercet.debugger.value;

import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.stack.Activation;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.dwarf.read.DwarfInput;
import dev.tercet.formats.dwarf.read.Entry;
import dev.tercet.formats.dwarf.read.Key;
import dev.tercet.simulator.cpu.LinkWords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Evaluates one DWARF location expression (DWARF 4, 2.5 and 2.6). What it cannot follow is optimised out. */
final class LocationReader {
    static final int ADDRESS = 0x03;

    private static final int LITERAL_0 = 0x30;
    private static final int REGISTER_0 = 0x50;
    private static final int BASE_REGISTER_0 = 0x70;
    private static final int ANY_REGISTER = 0x90;
    private static final int PIECE = 0x93;
    private static final int FIRST_PAIR = 32;
    private static final int PAIRS = 8;

    private final Viewpoint viewpoint;
    private final Deque<Long> stack = new ArrayDeque<>();
    /** What the operations so far have settled on, unless that is the memory that the stack names. */
    private @Nullable Storage result;

    private boolean isFrameBase;

    LocationReader(Viewpoint viewpoint) {
        this.viewpoint = viewpoint;
    }

    Storage storage(byte[] expression) {
        List<Storage.Piece> pieces = new ArrayList<>();
        DwarfInput in = new DwarfInput("a location", expression);
        try {
            long offset = 0;
            while (in.hasMore()) {
                int operation = in.unsignedByte();
                if (operation == PIECE) {
                    long size = in.uleb();
                    pieces.add(new Storage.Piece(take(), offset, size));
                    offset += size;
                } else {
                    attempt(operation, in);
                }
            }
        } catch (FormatException unknown) {
            return Storage.Missing.OPTIMISED_OUT;
        }
        return pieces.isEmpty() ? take() : new Storage.Pieces(pieces);
    }

    /** The number that an expression computes, or that the register holds which it names. */
    private long number(byte[] expression) throws DebugException {
        Storage storage = storage(expression);
        OptionalInt address = storage.address(0);
        return address.isPresent() ? Integer.toUnsignedLong(address.getAsInt()) : Storage.numberOf(storage.read(0, 4));
    }

    private Storage take() {
        Storage taken = result;
        if (taken == null) {
            // The linker leaves address 0 where it has removed an object.
            boolean isThere = !stack.isEmpty() && stack.element().intValue() != 0;
            taken = isThere ? memory(stack.element()) : Storage.Missing.OPTIMISED_OUT;
        }
        result = null;
        stack.clear();
        return taken;
    }

    /** A failure spoils only the piece that it is in. Operands are read before anything can fail. */
    private void attempt(int operation, DwarfInput in) throws FormatException {
        try {
            apply(operation, in);
        } catch (DebugException e) {
            settle(new Storage.Missing(e.reason()));
        }
    }

    private void settle(Storage storage) {
        result = result == null ? storage : result;
    }

    private void apply(int operation, DwarfInput in) throws FormatException, DebugException {
        if (operation >= LITERAL_0 && operation < REGISTER_0) {
            stack.push((long) operation - LITERAL_0);
        } else if (operation >= REGISTER_0 && operation < BASE_REGISTER_0) {
            settle(register(operation - REGISTER_0));
        } else if (operation >= BASE_REGISTER_0 && operation < ANY_REGISTER) {
            stack.push(in.sleb() + contents(operation - BASE_REGISTER_0));
        } else {
            switch (operation) {
                case ANY_REGISTER -> settle(register(in.uleb()));
                case 0x9E -> settle(new Storage.Known(in.bytes(in.uleb())));
                case 0x9F -> settle(new Storage.Known(Storage.bytesOf(pop(), Long.BYTES)));
                default -> stack.push(compute(operation, in));
            }
        }
    }

    private long compute(int operation, DwarfInput in) throws FormatException, DebugException {
        return switch (operation) {
            case ADDRESS -> in.unsigned(4);
            case 0x06 -> load(4);
            case 0x08, 0x0A, 0x0C, 0x0E -> in.unsigned(1 << ((operation - 0x08) / 2));
            case 0x09, 0x0B, 0x0D, 0x0F -> in.signed(1 << ((operation - 0x09) / 2));
            case 0x10 -> in.uleb();
            case 0x11 -> in.sleb();
            case 0x1F -> -pop();
            case 0x20 -> ~pop();
            case 0x23 -> in.uleb() + pop();
            case 0x1A, 0x1B, 0x1C, 0x1E, 0x21, 0x22, 0x24, 0x25, 0x26, 0x27 ->
                binary(operation, (int) pop(), (int) pop());
            case 0x91 -> in.sleb() + frameBase();
            case 0x92 -> offsetFrom(in.uleb(), in.sleb());
            case 0x94 -> load(Math.min(in.unsignedByte(), 4));
            case 0x9C -> entryStackPointer();
            default -> throw in.damaged("operation " + operation + " is unknown");
        };
    }

    private static int binary(int operation, int right, int left) throws DebugException {
        if (operation == 0x1B && right == 0) {
            throw optimisedOut();
        }
        return switch (operation) {
            case 0x1A -> left & right;
            case 0x1B -> left / right;
            case 0x1C -> left - right;
            case 0x1E -> left * right;
            case 0x21 -> left | right;
            case 0x22 -> left + right;
            case 0x24 -> left << right;
            case 0x25 -> left >>> right;
            case 0x26 -> left >> right;
            default -> left ^ right;
        };
    }

    private long pop() throws DebugException {
        if (stack.isEmpty()) {
            throw optimisedOut();
        }
        return stack.pop();
    }

    private long load(int size) throws DebugException {
        return Storage.numberOf(memory(pop()).read(0, size));
    }

    private long offsetFrom(long register, long offset) throws DebugException {
        return contents(register) + offset;
    }

    private long contents(long register) throws DebugException {
        return Storage.numberOf(register(register).read(0, 4));
    }

    /** A value of 8 bytes goes on in the next register. */
    private Storage register(long number) {
        if (number < 0 || number >= FIRST_PAIR + PAIRS) {
            return Storage.Missing.OPTIMISED_OUT;
        }
        int first = (int) (number < FIRST_PAIR ? number : 2 * (number - FIRST_PAIR));
        Storage high = first % 2 == 0 ? viewpoint.variableRegister(first + 1) : Storage.Missing.OPTIMISED_OUT;
        return Storage.Pieces.pair(viewpoint.variableRegister(first), high);
    }

    private Storage memory(long address) {
        return new Storage.InMemory(viewpoint.debuggee().target(), (int) address, true);
    }

    private long frameBase() throws DebugException {
        Entry function =
                viewpoint.debuggee().program().functionAt(viewpoint.activation().place());
        byte[] expression = function == null || isFrameBase ? null : function.block(Key.FRAME_BASE, viewpoint.place());
        if (expression == null) {
            throw optimisedOut();
        }
        LocationReader reader = new LocationReader(viewpoint);
        reader.isFrameBase = true;
        return reader.number(expression);
    }

    /** The call that entered the function saved it. A handler may have changed stacks since. */
    private long entryStackPointer() throws DebugException {
        Activation activation = viewpoint.activation();
        if (activation.link() == 0 || activation.kind() != Frame.Kind.CALLED) {
            throw optimisedOut();
        }
        return Storage.numberOf(memory(LinkWords.addressOf(activation.link())).read(8, 4));
    }

    private static DebugException optimisedOut() {
        return new DebugException("optimised out");
    }
}
