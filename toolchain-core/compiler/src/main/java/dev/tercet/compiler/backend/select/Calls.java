package dev.tercet.compiler.backend.select;

import dev.tercet.compiler.backend.mir.Bank;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.backend.mir.Word;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Parameter;
import dev.tercet.compiler.ir.Signature;
import dev.tercet.compiler.ir.Signature.Passing;
import dev.tercet.compiler.ir.Symbol;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Undefined;
import dev.tercet.compiler.ir.Value;
import dev.tercet.isa.Core;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Both sides of the calling convention: calls, and a function's own parameters and result. */
final class Calls {
    private static final long DESTROYED = Registers.LOWER_CONTEXT | Registers.bit(Registers.CARRY);
    private static final int MOVES_FOR_SPEED = 8;
    private static final int MOVES_FOR_SIZE = 3;

    private final Code code;
    private final Values values;
    private final MemorySelector memory;
    private final Function source;
    private final CallStyle style;

    /** A word that goes into a physical register. */
    private record Transfer(int register, Word word) {}

    /** What is called: a name, a register or a system call's number. */
    private record Target(Opcode op, String name, int operand) {}

    Calls(Code code, Values values, Function source, CallStyle style) {
        this.code = code;
        this.values = values;
        this.memory = new MemorySelector(code, values);
        this.source = source;
        this.style = style;
    }

    void receiveParameters() {
        Convention convention = new Convention(source.signature());
        Addressing.checkFrame(convention.stackBytes(), source);
        for (Parameter parameter : source.parameters()) {
            int register = convention.register(parameter.index());
            if (register != Registers.NONE) {
                Word low = fetch(register);
                values.define(parameter, low, Values.isWide(parameter) ? fetch(register + 1) : low);
            }
        }
        for (Parameter parameter : source.parameters()) {
            if (convention.register(parameter.index()) == Registers.NONE) {
                receiveFromStack(parameter, convention.offset(parameter.index()));
            }
        }
    }

    private Word fetch(int physical) {
        return Word.in(
                code.make(Opcode.COPY, code.function().bank(physical), physical).output());
    }

    private void receiveFromStack(Parameter parameter, int offset) {
        Signature.Argument argument = source.signature().arguments().get(parameter.index());
        if (argument.passing() == Passing.COPY) {
            values.define(parameter, incomingAddress(offset));
            return;
        }
        Opcode word = parameter.type() == Type.PTR ? Opcode.LD_A : loadFor(argument.extension());
        Opcode op = Values.isWide(parameter) ? Opcode.LD_D : word;
        Insn load = memory.load(op, values.addressing().inFrame(code.function().incoming(), offset, op));
        values.define(parameter, Word.in(load.output()), Word.in(load.register(load.outputs() - 1)));
    }

    /** The vendor's later compilers leave the rest of a narrow argument's slot as it was. */
    private Opcode loadFor(Signature.Extension extension) {
        if (extension.bits() == Integer.SIZE || !code.goal().core().includes(Core.TC1_6)) {
            return Opcode.LD_W;
        }
        if (extension.bits() == Short.SIZE) {
            return extension.signed() ? Opcode.LD_H : Opcode.LD_HU;
        }
        return extension.signed() ? Opcode.LD_B : Opcode.LD_BU;
    }

    private Word incomingAddress(int offset) {
        return Word.in(values.addressing().formAddress(Memory.in(code.function().incoming(), offset), Bank.ADDRESS));
    }

    Word variadicArguments() {
        return incomingAddress(new Convention(source.signature()).stackBytes());
    }

    void leave(Instruction exit) {
        int[] registers = Convention.result(source.signature());
        List<Transfer> transfers = new ArrayList<>();
        if (registers.length > 0 && exit.operand(0) instanceof Undefined) {
            // Inline assembly may have left the result in place, so nothing is moved there.
            Arrays.stream(registers).forEach(register -> code.emit(new Insn(Opcode.UNDEFINED, 1, register)));
        } else if (registers.length > 0) {
            addTransfers(transfers, registers[0], exit.operand(0));
        }
        transfers.forEach(transfer -> code.assign(transfer.register(), transfer.word()));
        code.end(new Insn(code.function().isHandler() ? Opcode.RFE : Opcode.RET, 0, registers));
    }

    private void addTransfers(List<Transfer> transfers, int register, Value value) {
        transfers.add(new Transfer(register, values.word(value, code.function().bank(register))));
        if (Values.isWide(value)) {
            transfers.add(new Transfer(register + 1, values.high(value)));
        }
    }

    void call(Instruction call) {
        List<Value> arguments = call.operands().subList(1, call.operandCount());
        List<Transfer> transfers = pass(call.signature(), arguments);
        defineResult(call, emit(target(call), transfers, Convention.result(call.signature())));
    }

    /** Makes an instruction's result by calling a function of the run-time library with its operands. */
    void helper(String name, Instruction instruction) {
        defineResult(instruction, callHelper(name, instruction.type(), instruction.operands()));
    }

    Word helperWord(String name, List<Value> arguments) {
        return callHelper(name, Type.I32, arguments).get(0);
    }

    private List<Word> callHelper(String name, Type result, List<Value> arguments) {
        Signature signature =
                Signature.of(result, arguments.stream().map(Value::type).toArray(Type[]::new));
        List<Transfer> transfers = pass(signature, arguments);
        return emit(helperTarget(name), transfers, Convention.result(signature));
    }

    private void defineResult(Instruction instruction, List<Word> result) {
        if (!result.isEmpty()) {
            values.define(instruction, result.get(0), result.get(result.size() - 1));
        }
    }

    private Target target(Instruction call) {
        Function callee = call.callee();
        if (callee == null) {
            return new Target(Opcode.CALLI, "", values.address(call.operand(0)));
        }
        if (callee.systemCall().isPresent()) {
            return new Target(Opcode.SYSCALL, "", callee.systemCall().getAsInt());
        }
        boolean mayBeAbsent = !callee.isDefined() && callee.linkage() == Symbol.Linkage.WEAK;
        boolean far = style.indirect() || source.has(Trait.CALLS_INDIRECTLY) || callee.has(Trait.INDIRECT);
        return far || mayBeAbsent
                ? new Target(Opcode.CALLI, callee.name(), values.address(new Address(callee)))
                : new Target(Opcode.CALL, callee.name(), 0);
    }

    private Target helperTarget(String name) {
        if (!style.indirectRuntime() && !source.has(Trait.CALLS_RUNTIME_INDIRECTLY)) {
            return new Target(Opcode.CALL, name, 0);
        }
        return new Target(
                Opcode.CALLI, name, values.addressing().formAddress(Memory.of(Memory.Mode.FAR, name, 0), Bank.ADDRESS));
    }

    /** Stores the arguments that go on the stack, and lists the others. */
    private List<Transfer> pass(Signature signature, List<Value> arguments) {
        Convention convention = new Convention(signature);
        Addressing.checkFrame(convention.stackBytes(), source);
        code.function().reserveOutgoing(convention.stackBytes());
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Argument argument = signature.arguments().get(i);
            if (argument.passing() == Passing.COPY) {
                copyToStack(arguments.get(i), argument, convention.offset(i));
            } else if (convention.register(i) == Registers.NONE) {
                storeToStack(arguments.get(i), convention.offset(i));
            }
        }
        List<Transfer> transfers = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (convention.register(i) != Registers.NONE) {
                addTransfers(transfers, convention.register(i), arguments.get(i));
            }
        }
        return transfers;
    }

    private void storeToStack(Value value, int offset) {
        if (Values.isWide(value)) {
            storeToStack(Opcode.ST_D, values.pair(value), offset);
            return;
        }
        Word word = values.word(value, Bank.DATA);
        boolean address = code.isIn(Bank.ADDRESS, word);
        storeToStack(address ? Opcode.ST_A : Opcode.ST_W, address ? word.register() : code.data(word), offset);
    }

    private void storeToStack(Opcode op, int register, int offset) {
        Addressing.Place place = values.addressing().based(Registers.SP, offset, op);
        Insn store = op == Opcode.ST_D
                ? place.access(op, 0, register, register + 1).paired(0)
                : place.access(op, 0, register);
        code.emit(store).wordAlignedIf(offset % Integer.BYTES == 0);
    }

    private void copyToStack(Value object, Signature.Argument argument, int offset) {
        int widest = argument.alignment() >= Integer.BYTES ? Long.BYTES : Integer.BYTES;
        widest = argument.alignment() < Short.BYTES ? 1 : widest;
        if (argument.size() / widest > (code.goal().favoursSize() ? MOVES_FOR_SIZE : MOVES_FOR_SPEED)) {
            List<Transfer> transfers = List.of(
                    new Transfer(Registers.A4, Word.in(code.offset(Registers.SP, offset))),
                    new Transfer(Registers.A4 + 1, values.word(object)),
                    new Transfer(Registers.D4, Word.of(argument.size())));
            emit(helperTarget("memcpy"), transfers, new int[0]);
            return;
        }
        for (int done = 0; done < argument.size(); ) {
            int size = Math.min(widest, Integer.highestOneBit(argument.size() - done));
            int kind = Integer.numberOfTrailingZeros(size);
            Opcode load =
                    List.of(Opcode.LD_BU, Opcode.LD_H, Opcode.LD_W, Opcode.LD_D).get(kind);
            Opcode store =
                    List.of(Opcode.ST_B, Opcode.ST_H, Opcode.ST_W, Opcode.ST_D).get(kind);
            int register = memory.load(load, values.addressing().place(object, done, load))
                    .output();
            storeToStack(store, register, offset + done);
            done += size;
        }
    }

    private List<Word> emit(Target target, List<Transfer> transfers, int[] result) {
        Ints registers = new Ints();
        for (int register : result) {
            registers.add(register);
        }
        if (target.op() == Opcode.CALLI) {
            registers.add(target.operand());
        }
        // Constants come last, when the registers that they go to are free.
        for (boolean constants : new boolean[] {false, true}) {
            for (Transfer transfer : transfers) {
                if (transfer.word().isConstant() == constants) {
                    code.assign(transfer.register(), transfer.word());
                    registers.add(transfer.register());
                }
            }
        }
        Insn call = code.emit(new Insn(target.op(), result.length, registers.toArray()));
        call.naming(target.name()).clobbering(DESTROYED);
        if (target.op() == Opcode.SYSCALL) {
            call.with(target.operand());
        }
        List<Word> words = new ArrayList<>();
        for (int register : result) {
            words.add(fetch(register));
        }
        return words;
    }
}
