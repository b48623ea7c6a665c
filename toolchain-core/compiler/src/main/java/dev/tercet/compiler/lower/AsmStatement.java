package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Type.I32;
import static dev.tercet.compiler.ir.Type.I64;
import static dev.tercet.compiler.ir.Type.PTR;
import static dev.tercet.compiler.ir.Type.VOID;

import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.type.Type;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.InlineAssembly;
import dev.tercet.compiler.ir.InlineAssembly.Constraint;
import dev.tercet.compiler.ir.InlineAssembly.Kind;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Value;
import dev.tercet.isa.Core;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lowers one {@code __asm}. An output in memory becomes an input, its address, so the operands get new numbers. */
final class AsmStatement {
    private static final Pattern REFERENCE = Pattern.compile("%(%|\\d{1,2})");
    private static final Pattern WHOLE_OPERAND = Pattern.compile("%(\\d{1,2})(?=[ \\t]*([,;\\n]|$))");
    /** A label perhaps, a mnemonic that is no directive, and the operands before the next one. */
    private static final Pattern INSTRUCTION_START =
            Pattern.compile("\\s*([\\w.]+:\\s*)?[a-zA-Z][\\w.]*\\s+([^(]*(\\(.*\\)[^(]*)?,\\s*)?");

    private final FunctionLowering function;
    private final Expressions expressions;
    private final Builder code;
    private final List<Constraint> outputs = new ArrayList<>();
    private final List<Place> targets = new ArrayList<>();
    private final List<Constraint> inputs = new ArrayList<>();
    private final List<Value> operands = new ArrayList<>();
    private final List<Integer> newNumbers = new ArrayList<>();

    AsmStatement(FunctionLowering function, Expressions expressions) {
        this.function = function;
        this.expressions = expressions;
        this.code = function.code;
    }

    void lower(Stmt.Asm node) {
        function.symbols.keepNamedIn(node.template());
        int inRegisters = (int)
                node.outputs().stream().filter(each -> each.constraint() != 'm').count();
        for (Stmt.AsmOperand output : node.outputs()) {
            newNumbers.add(output.constraint() == 'm' ? inRegisters + inputs.size() : outputs.size());
            addOutput(output);
        }
        for (Stmt.AsmOperand input : node.inputs()) {
            newNumbers.add(inRegisters + inputs.size());
            addInput(input);
        }
        List<String> clobbers =
                node.clobbers().stream().filter(name -> !name.equals("memory")).toList();
        String template = renumber(node.template());
        if (function.symbols.core().includes(Core.TC1_6)) {
            template = markImmediates(template);
        }
        InlineAssembly assembly = new InlineAssembly(template, outputs, inputs, clobbers, true);
        function.at(node.token());
        var first = outputs.isEmpty() ? VOID : typeOf(outputs.get(0).kind());
        Instruction statement = code.emit(Op.ASM, first, assembly, operands.toArray(Value[]::new));
        List<Value> results = new ArrayList<>(List.of(statement));
        for (int i = 1; i < outputs.size(); i++) {
            results.add(code.emit(Op.ASM_RESULT, typeOf(outputs.get(i).kind()), null, statement, Constant.i32(i)));
        }
        for (int i = 0; i < outputs.size(); i++) {
            write(targets.get(i), results.get(i));
        }
    }

    private Value read(Place place) {
        return place.type().isRecord() ? RegisterRecords.load(function, place) : function.places.read(place);
    }

    private void write(Place target, Value result) {
        Value value = resize(result, Representation.of(target.type()), target.type());
        if (target.type().isRecord()) {
            RegisterRecords.store(function, target, value);
        } else {
            function.places.write(target, value);
        }
    }

    private void addOutput(Stmt.AsmOperand output) {
        Kind kind = kindOf(output.constraint());
        if (kind == Kind.MEMORY) {
            addInput(output);
            return;
        }
        Place target = expressions.place(output.value());
        if (output.alsoRead()) {
            inputs.add(new Constraint(Kind.TIED, false, outputs.size()));
            operands.add(resize(read(target), typeOf(kind), target.type()));
        }
        outputs.add(new Constraint(kind, output.earlyClobber(), -1));
        targets.add(target);
    }

    private void addInput(Stmt.AsmOperand input) {
        Kind kind = kindOf(input.constraint());
        if (kind == Kind.MEMORY) {
            operands.add(expressions.place(input.value()).address());
        } else {
            Expr operand = input.value();
            Value value = operand.type().isRecord() ? read(expressions.place(operand)) : expressions.value(operand);
            operands.add(kind == Kind.IMMEDIATE ? value : resize(value, typeOf(kind), operand.type()));
        }
        boolean tied = input.tiedTo() >= 0 && kind != Kind.MEMORY;
        inputs.add(tied ? new Constraint(Kind.TIED, false, newNumbers.get(input.tiedTo())) : new Constraint(kind));
    }

    private String renumber(String template) {
        return REFERENCE.matcher(template).replaceAll(found -> {
            int number = found.group(1).equals("%") ? newNumbers.size() : Integer.parseInt(found.group(1));
            return number < newNumbers.size() ? "%" + newNumbers.get(number) : found.group();
        });
    }

    /** The later compilers write a constant with its sign, so their users leave that out. Both ways work here. */
    private String markImmediates(String template) {
        return WHOLE_OPERAND.matcher(template).replaceAll(found -> {
            int input = Integer.parseInt(found.group(1)) - outputs.size();
            boolean constant =
                    input >= 0 && input < inputs.size() && inputs.get(input).kind() == Kind.IMMEDIATE;
            String line = template.substring(template.lastIndexOf('\n', found.start()) + 1, found.start());
            return constant && INSTRUCTION_START.matcher(line).matches() ? "#" + found.group() : found.group();
        });
    }

    private Value resize(Value value, dev.tercet.compiler.ir.Type target, Type declared) {
        Value resized = value;
        if (value.type().size() < target.size()) {
            resized = code.op(declared.isSigned() ? Op.SEXT : Op.ZEXT, code.bitcast(I32, value));
        } else if (value.type().size() > target.size()) {
            resized = code.op(Op.LOW, code.bitcast(I64, value));
        }
        return code.bitcast(target, resized);
    }

    static Kind registersFor(dev.tercet.compiler.ir.Type type) {
        return type == PTR ? Kind.ADDRESS : type == I64 ? Kind.PAIR : Kind.DATA;
    }

    private static Kind kindOf(char constraint) {
        return switch (constraint) {
            case 'a' -> Kind.ADDRESS;
            case 'e' -> Kind.PAIR;
            case 'm' -> Kind.MEMORY;
            case 'i' -> Kind.IMMEDIATE;
            default -> Kind.DATA;
        };
    }

    private static dev.tercet.compiler.ir.Type typeOf(Kind kind) {
        return switch (kind) {
            case ADDRESS -> PTR;
            case PAIR -> I64;
            default -> I32;
        };
    }
}
