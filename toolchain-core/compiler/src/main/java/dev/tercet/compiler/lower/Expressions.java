package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Type.I32;
import static dev.tercet.compiler.ir.Type.VOID;

import dev.tercet.cfront.tree.BinaryOperator;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Type;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Undefined;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Lowers expressions. The value of a record is the address where it lies, and that of void is undefined. */
final class Expressions implements Expr.Visitor<Value> {
    static final Value NOTHING = new Undefined(VOID);

    /** A record up to this size is likely to live in registers, unless a callee gets its address. */
    private static final int SMALL_RECORD = 16;

    private record UpdateValues(Value target, Value operand) {}

    private final FunctionLowering function;
    private final Statements statements;
    private final Builder code;
    private final Deque<UpdateValues> updates = new ArrayDeque<>();

    Expressions(FunctionLowering function, Statements statements) {
        this.function = function;
        this.statements = statements;
        this.code = function.code;
    }

    Value value(Expr expression) {
        return expression.accept(this);
    }

    Place place(Expr expression) {
        return new Lvalues(function, this).place(expression);
    }

    /** Evaluates for the side effects, of which reading a volatile object is one. */
    void discard(Expr expression) {
        if (expression.type().isRecord() && expression.type().isVolatile()) {
            storeRecord(expression, function.temporary(expression.type()), false);
        } else {
            value(expression);
        }
    }

    /**
     * Evaluates a record or an array into a place.
     *
     * @param whole whether the place is a complete object. A callee may then write there itself, since no other record
     *     of the type can overlap it in part
     */
    void storeRecord(Expr expression, Place target, boolean whole) {
        boolean inRegisters =
                target.address() instanceof StackSlot slot && !slot.name().isEmpty() && slot.size() <= SMALL_RECORD;
        if (whole && !inRegisters && !target.type().isVolatile() && expression.plain() instanceof Expr.Call call) {
            new Calls(function, this).lower(call, target);
        } else {
            function.places.copy(target, place(expression), target.size());
        }
    }

    /** Ends the current block with a jump that depends on a condition. */
    void branch(Expr condition, Block whenTrue, Block whenFalse) {
        Expr node = condition.plain();
        if (node instanceof Expr.Logical logical) {
            Block second = function.newBlock();
            branch(logical.left(), logical.isAnd() ? second : whenTrue, logical.isAnd() ? whenFalse : second);
            code.moveToEnd(second);
            branch(logical.right(), whenTrue, whenFalse);
        } else if (node instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.NOT) {
            branch(unary.operand(), whenFalse, whenTrue);
        } else {
            Value truth = Conversions.truth(code, value(node), node.type());
            if (truth instanceof Constant constant) {
                code.jump(constant.bits() != 0 ? whenTrue : whenFalse);
            } else {
                code.branch(truth, whenTrue, whenFalse);
            }
        }
    }

    private Value read(Expr lvalue) {
        Place place = place(lvalue);
        if (lvalue.type().isVoid()) {
            return NOTHING;
        }
        function.at(lvalue.token());
        return lvalue.type().isScalar() ? function.places.read(place) : place.address();
    }

    @Override
    public Value visitIntegerConstant(Expr.IntegerConstant node) {
        return new Constant(Representation.of(node.type()), node.value());
    }

    @Override
    public Value visitFloatConstant(Expr.FloatConstant node) {
        return Constant.floating(Representation.of(node.type()), node.value());
    }

    @Override
    public Value visitVariableRef(Expr.VariableRef node) {
        return read(node);
    }

    @Override
    public Value visitFunctionRef(Expr.FunctionRef node) {
        return function.symbols.pointerTo(node.function());
    }

    @Override
    public Value visitCompoundLiteral(Expr.CompoundLiteral node) {
        return read(node);
    }

    @Override
    public Value visitDereference(Expr.Dereference node) {
        return read(node);
    }

    @Override
    public Value visitMemberAccess(Expr.MemberAccess node) {
        return read(node);
    }

    @Override
    public Value visitAddressOf(Expr.AddressOf node) {
        return place(node.operand()).address();
    }

    /** An array that is an element keeps the bounds of the buffer that it was reached through. */
    private Value circularAddress(Expr lvalue) {
        if (lvalue.plain() instanceof Expr.Dereference element
                && element.pointer().type().isCircularPointer()) {
            return value(element.pointer());
        }
        Value length = Constant.i32(lvalue.type().size());
        return CircularPointers.make(code, place(lvalue).address(), length, Constant.ZERO);
    }

    @Override
    public Value visitLabelAddress(Expr.LabelAddress node) {
        return new Address(function.symbols.labelFor(node.label()));
    }

    @Override
    public Value visitUnary(Expr.Unary node) {
        Value operand = value(node.operand());
        function.at(node.token());
        return Arithmetic.unary(code, node, operand);
    }

    @Override
    public Value visitBinary(Expr.Binary node) {
        if (node.operator() == BinaryOperator.MULTIPLY && node.type().bare() == BasicType.LACCUM) {
            Expr one = Fractions.beforeWidening(node.left());
            Expr other = Fractions.beforeWidening(node.right());
            if (one.type().bare() != BasicType.LACCUM && other.type().bare() != BasicType.LACCUM) {
                Value first = value(one);
                return new Fractions(code, one.type()).accumulatorProduct(first, value(other), other.type());
            }
        }
        Value left = value(node.left());
        Value right = value(node.right());
        function.at(node.token());
        return Arithmetic.binary(code, node, left, right);
    }

    @Override
    public Value visitLogical(Expr.Logical node) {
        Block decided = function.newBlock();
        Block second = function.newBlock();
        Instruction result = Builder.phi(function.newBlock(), I32, code.origin());
        branch(node.left(), node.isAnd() ? second : decided, node.isAnd() ? decided : second);
        code.moveToEnd(decided);
        code.jump(result.block(), List.of(Constant.truth(!node.isAnd())));
        code.moveToEnd(second);
        Value right = Conversions.truth(code, value(node.right()), node.right().type());
        code.jump(result.block(), List.of(right));
        code.moveToEnd(result.block());
        return result;
    }

    @Override
    public Value visitPointerAdd(Expr.PointerAdd node) {
        Value pointer = value(node.pointer());
        Value index = value(node.index());
        Value stride = value(node.stride());
        Value bytes = stride.is(1) ? index : code.op(Op.MUL, index, stride);
        if (node.subtract()) {
            bytes = code.negate(bytes);
        }
        if (node.type().isCircularPointer()) {
            return CircularPointers.add(code, pointer, bytes, index.is(1) || index.is(-1));
        }
        Value sum = code.op(Op.PTR_ADD, pointer, bytes);
        if (sum instanceof Instruction made && made.op() == Op.PTR_ADD) {
            made.setNoWrap(goesForwards(node));
        }
        return sum;
    }

    /** An unsigned index does, and so does one from the start of an array, before which nothing may be reached. */
    private static boolean goesForwards(Expr.PointerAdd node) {
        boolean fromStart = node.pointer().plain() instanceof Expr.Conversion conversion
                && conversion.kind() == Expr.ConversionKind.ARRAY_TO_POINTER;
        return !node.subtract() && (fromStart || !node.index().type().isSigned());
    }

    @Override
    public Value visitPointerDifference(Expr.PointerDifference node) {
        Value left = value(node.left());
        Value bytes = code.op(Op.PTR_DIFF, left, value(node.right()));
        return Arithmetic.divideExactly(code, bytes, value(node.stride()));
    }

    @Override
    public Value visitAssign(Expr.Assign node) {
        if (node.target().plain() instanceof Expr.VariableRef && !node.type().isScalar()) {
            Place target = place(node.target());
            storeRecord(node.value(), target, true);
            return target.address();
        }
        if (!node.type().isScalar()) {
            Place source = place(node.value());
            Place target = place(node.target());
            function.at(node.token());
            function.places.copy(target, source, target.size());
            return aligned(target);
        }
        Value value = value(node.value());
        Place target = place(node.target());
        function.at(node.token());
        return function.places.write(target, value);
    }

    /** The address of a record's value must suit its type, which that of a packed member may not. */
    private Value aligned(Place record) {
        Type type = record.type().bare();
        if (record.alignment() >= type.alignment()) {
            return record.address();
        }
        Place copy = function.temporary(type);
        function.places.copy(copy, record, record.size());
        return copy.address();
    }

    private Value alignedValue(Expr expression) {
        return expression.type().isRecord() ? aligned(place(expression)) : value(expression);
    }

    @Override
    public Value visitUpdate(Expr.Update node) {
        Value operand = value(node.operand());
        Place target = place(node.target());
        function.at(node.token());
        Value old = function.places.read(target);
        updates.push(new UpdateValues(old, operand));
        Value result = value(node.result());
        updates.pop();
        Value stored = function.places.write(target, result);
        return node.yieldsOld() ? old : stored;
    }

    @Override
    public Value visitPlaceholder(Expr.Placeholder node) {
        return node.isTarget() ? updates.element().target() : updates.element().operand();
    }

    @Override
    public Value visitConditional(Expr.Conditional node) {
        Type type = node.type();
        Block whenTrue = function.newBlock();
        Block whenFalse = function.newBlock();
        Block join = function.newBlock();
        branch(node.condition(), whenTrue, whenFalse);
        Place record = type.isRecord() ? function.temporary(type) : null;
        Value scalar = type.isScalar() ? Builder.phi(join, Representation.of(type), code.origin()) : NOTHING;
        for (Block arm : List.of(whenTrue, whenFalse)) {
            Expr chosen = arm == whenTrue ? node.whenTrue() : node.whenFalse();
            code.moveToEnd(arm);
            if (record != null) {
                storeRecord(chosen, record, true);
                code.jump(join);
            } else {
                Value value = value(chosen);
                code.jump(join, type.isScalar() ? List.of(value) : List.of());
            }
        }
        code.moveToEnd(join);
        return record == null ? scalar : record.address();
    }

    @Override
    public Value visitComma(Expr.Comma node) {
        discard(node.left());
        return alignedValue(node.right());
    }

    @Override
    public Value visitConversion(Expr.Conversion node) {
        Expr operand = node.operand();
        return switch (node.kind()) {
            case ARRAY_TO_POINTER ->
                node.type().isCircularPointer()
                        ? circularAddress(operand)
                        : place(operand).address();
            case FUNCTION_TO_POINTER -> value(operand);
            case TO_VOID -> {
                discard(operand);
                yield NOTHING;
            }
            case TO_BOOLEAN -> Conversions.truth(code, value(operand), operand.type());
            case VALUE ->
                node.type().isScalar()
                        ? Conversions.convert(code, value(operand), operand.type(), node.type())
                        : alignedValue(operand);
            case REINTERPRET ->
                Representation.wrap(code, code.bitcast(Representation.of(node.type()), value(operand)), node.type());
        };
    }

    @Override
    public Value visitCall(Expr.Call node) {
        return new Calls(function, this).lower(node, node.type().isRecord() ? function.temporary(node.type()) : null);
    }

    @Override
    public Value visitBuiltinCall(Expr.BuiltinCall node) {
        List<Value> arguments = new ArrayList<>();
        node.arguments().forEach(argument -> arguments.add(value(argument)));
        function.at(node.token());
        return new Builtins(function).lower(node.builtin(), arguments);
    }

    @Override
    public Value visitStatementExpression(Expr.StatementExpression node) {
        Expr result = node.result();
        Place copy = node.type().isRecord() ? function.temporary(node.type()) : null;
        return statements.inExpression(node.block(), () -> {
            if (result == null || copy == null) {
                return result == null ? NOTHING : value(result);
            }
            storeRecord(result, copy, true);
            return copy.address();
        });
    }

    @Override
    public Value visitSugar(Expr.Sugar node) {
        return value(node.value());
    }
}
