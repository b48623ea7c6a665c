package dev.tercet.compiler.backend.select;

import dev.tercet.base.diag.Abort;
import dev.tercet.compiler.backend.BackendMessages;
import dev.tercet.compiler.backend.mir.Bank;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.backend.mir.Template;
import dev.tercet.compiler.backend.mir.Word;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Folding;
import dev.tercet.compiler.ir.InlineAssembly;
import dev.tercet.compiler.ir.InlineAssembly.Constraint;
import dev.tercet.compiler.ir.InlineAssembly.Kind;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code __asm} statement or intrinsic: its operands in registers, and its template with holes for them. */
final class Assemblies {
    private static final Pattern REGISTER = Pattern.compile("%?([dae])(\\d|1[0-5])");
    private static final Pattern REFERENCE = Pattern.compile("%(%|\\d{1,2})(\\.[01](?![\\w.]))?");
    private static final int MOST_RESERVED_IN_A_FILE = 4;

    private final Code code;
    private final Values values;
    private final Instruction instruction;
    private final InlineAssembly assembly;
    private final AssemblyText text;
    private final Ints registers = new Ints();
    private final Ints pairs = new Ints();
    private final List<Operand> operands = new ArrayList<>();
    private final Map<Value, Value> constants = new HashMap<>();

    /** How an operand is written; for a pair, {@code first} is its place among the registers. */
    private record Operand(String text, boolean isPair, int first) {}

    private Assemblies(Code code, Values values, Instruction instruction) {
        this.code = code;
        this.values = values;
        this.instruction = instruction;
        this.assembly = instruction.assembly();
        this.text = new AssemblyText(assembly.byUser() ? assembly.template() : "");
    }

    static void select(Code code, Values values, Instruction instruction) {
        new Assemblies(code, values, instruction).select();
    }

    private void select() {
        for (Constraint output : assembly.outputs()) {
            boolean pair = output.kind() == Kind.PAIR;
            Bank bank = output.kind() == Kind.ADDRESS ? Bank.ADDRESS : Bank.DATA;
            add(pair ? code.function().newPair(bank) : code.function().newRegister(bank), pair);
        }
        int outputs = registers.size();
        for (int i = 0; i < instruction.operandCount(); i++) {
            addInput(assembly.inputs().get(i), instruction.operand(i));
        }
        if (registers.size() > Insn.MAX_OPERANDS) {
            throw new Abort(BackendMessages.OUT_OF_REGISTERS.at(
                    code.position(), code.function().name()));
        }
        Opcode op = instruction.op() == Op.ASM ? Opcode.ASM : Opcode.INTRINSIC;
        long declared = clobbers();
        long lost = lostInCalls();
        if (lost != 0 && text.jumpsAndLinks() && !registers.isEmpty()) {
            passAddressIn(lost & Registers.ADDRESS & ~declared & ~text.registers());
        }
        Insn insn = new Insn(op, outputs, registers.toArray()).paired(pairs.toArray());
        code.emit(insn.naming(withHoles()).clobbering(declared | lost).volatileIf(assembly.byUser()));
        reserve(text.registers() & ~declared & ~Registers.RESERVED);
        for (int i = 0; i < assembly.outputs().size(); i++) {
            Operand output = operands.get(i);
            if (assembly.outputs().get(i).early()) {
                insn.early(output.first()).early(output.first() + (output.isPair() ? 1 : 0));
            }
        }
        defineOutputs();
    }

    /** A statement with more operands than the routine's address is left to what it declares. */
    private long lostInCalls() {
        boolean takesAddress = !registers.isEmpty();
        if (!assembly.outputs().isEmpty()
                || registers.size() > 1
                || (takesAddress && code.function().bank(registers.get(0)) != Bank.ADDRESS)) {
            return 0;
        } else if (text.jumpsAndLinks()) {
            return (Registers.DATA | Registers.ADDRESS) & ~code.function().reserved();
        }
        return text.changesLowerContext() || (takesAddress && text.avoidsLowerContext()) ? Registers.LOWER_CONTEXT : 0;
    }

    /** The routine may overwrite the register that held its address too, so that register gets only a copy. */
    private void passAddressIn(long candidates) {
        if (candidates != 0) {
            int register = Long.numberOfTrailingZeros(Long.highestOneBit(candidates));
            code.emit(Insn.copy(register, registers.get(0)));
            registers.set(0, register);
        }
    }

    /** Keeps the function's own values out of these registers, as long as enough others remain. */
    private void reserve(long wanted) {
        for (long left = wanted; left != 0; left &= left - 1) {
            int register = Long.numberOfTrailingZeros(left);
            long file = Registers.isAddress(register) ? Registers.ADDRESS : Registers.DATA;
            if (Long.bitCount(code.function().reserved() & file & ~Registers.RESERVED) < MOST_RESERVED_IN_A_FILE) {
                code.function().reserve(register);
            }
        }
    }

    private void add(int register, boolean pair) {
        int place = registers.size();
        operands.add(new Operand(String.valueOf(pair ? Template.pair(place) : Template.register(place)), pair, place));
        registers.add(register);
        if (pair) {
            pairs.add(place);
            registers.add(register + 1);
        }
    }

    private void addInput(Constraint constraint, Value value) {
        switch (constraint.kind()) {
            case DATA -> add(values.data(value), false);
            case ADDRESS -> add(values.address(value), false);
            case PAIR -> add(values.pair(value), true);
            case MEMORY -> {
                operands.add(new Operand("[" + Template.register(registers.size()) + "]", false, 0));
                registers.add(values.address(value));
            }
            case IMMEDIATE -> operands.add(new Operand(spell(folded(value)), false, 0));
            case TIED -> {
                Operand output = operands.get(constraint.tiedTo());
                int register = registers.get(output.first());
                code.assign(register, values.word(value));
                if (output.isPair()) {
                    code.assign(register + 1, Values.isWide(value) ? values.high(value) : Word.ZERO);
                }
                add(register, output.isPair());
            }
        }
    }

    /** Without optimisation, what an inline function computes from a constant argument is still an operation. */
    private Value folded(Value value) {
        Value result = constants.getOrDefault(value, value);
        if (result instanceof Instruction operation && operation.op().isPure()) {
            Value[] operands = operation.operands().stream().map(this::folded).toArray(Value[]::new);
            result = Folding.fold(operation.op(), operation.type(), operation.detail(), operands);
        }
        if (result instanceof Constant || result instanceof Address) {
            constants.put(value, result);
            return result;
        }
        throw new Abort(
                BackendMessages.NOT_CONSTANT.at(code.position(), code.function().name()));
    }

    private static String spell(Value value) {
        if (value instanceof Address address) {
            String name = address.symbol().name();
            return address.offset() == 0 ? name : String.format(Locale.ROOT, "(%s%+d)", name, address.offset());
        }
        return Long.toString(((Constant) value).bits());
    }

    private void defineOutputs() {
        if (!assembly.outputs().isEmpty()) {
            define(instruction, 0);
        }
        for (Instruction user : instruction.users()) {
            if (user.op() == Op.ASM_RESULT) {
                define(user, ((Constant) user.operand(1)).intValue());
            }
        }
    }

    private void define(Instruction result, int output) {
        int register = registers.get(operands.get(output).first());
        values.define(result, Word.in(register), operands.get(output).isPair() ? Word.in(register + 1) : Word.ZERO);
    }

    /** What names no operand stays as it is, since the assembler has uses for the percent sign and the dot. */
    private String withHoles() {
        return REFERENCE.matcher(assembly.template()).replaceAll(found -> {
            String half = found.group(2) == null ? "" : found.group(2);
            if (found.group(1).equals("%")) {
                return Matcher.quoteReplacement("%" + half);
            }
            int number = Integer.parseInt(found.group(1));
            if (number >= operands.size()) {
                return Matcher.quoteReplacement(found.group());
            }
            Operand operand = operands.get(number);
            return operand.isPair() && !half.isEmpty()
                    ? String.valueOf(Template.register(operand.first() + half.charAt(1) - '0'))
                    : Matcher.quoteReplacement(operand.text() + half);
        });
    }

    private long clobbers() {
        long set = Registers.bit(Registers.CARRY);
        for (String name : assembly.clobbers()) {
            String lower = name.toLowerCase(Locale.ROOT);
            if (!List.of("memory", "cc", "psw").contains(lower)) {
                for (String part : lower.split("/")) {
                    set |= named(part.trim(), name);
                }
            }
        }
        return set;
    }

    private long named(String register, String written) {
        Matcher matcher = REGISTER.matcher(register);
        if (matcher.matches()) {
            long set = AssemblyText.registers(matcher.group(1), matcher.group(2));
            if (set == Registers.bit(Registers.SP) && Registers.contains(text.registers(), Registers.SP)) {
                // The statement is there to set up a stack.
                return 0;
            }
            boolean needed = Registers.contains(set, Registers.SP)
                    || (code.function().growsAtRunTime() && Registers.contains(set, Registers.FRAME_POINTER));
            if (set != 0 && !needed) {
                return set;
            }
        }
        throw new Abort(BackendMessages.BAD_CLOBBER.at(code.position(), written));
    }
}
