package dev.tercet.compiler.ir;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operation on operands, and the value that it gives. It is a link in its block's list. */
public final class Instruction extends Local {
    private static final Use[] NO_OPERANDS = {};

    private final Op op;
    private final Origin origin;
    private Use[] operands;
    private int operandCount;
    private @Nullable Detail detail;
    private boolean noWrap;

    @Nullable
    Bindings bindings;

    @Nullable
    Block block;

    @Nullable
    Instruction previous;

    @Nullable
    Instruction next;

    /** The instruction is in no block yet. {@link Builder} is the easier way. */
    public Instruction(Function function, Op op, Type type, @Nullable Detail detail, Origin origin, Value... values) {
        super(function, type);
        this.op = op;
        this.detail = detail;
        this.origin = origin;
        this.operands = values.length == 0 ? NO_OPERANDS : new Use[values.length];
        for (Value value : values) {
            addOperand(value);
        }
    }

    public Op op() {
        return op;
    }

    public Origin origin() {
        return origin;
    }

    public Block block() {
        return Objects.requireNonNull(block);
    }

    public boolean isRemoved() {
        return block == null;
    }

    public @Nullable Instruction previous() {
        return previous;
    }

    public @Nullable Instruction next() {
        return next;
    }

    public int operandCount() {
        return operandCount;
    }

    public Value operand(int index) {
        return operands[index].value();
    }

    /** A copy of the operands. */
    public List<Value> operands() {
        return Arrays.asList(operandArray());
    }

    public Value[] operandArray() {
        Value[] values = new Value[operandCount];
        for (int i = 0; i < operandCount; i++) {
            values[i] = operands[i].value();
        }
        return values;
    }

    public void setOperand(int index, Value value) {
        operands[index].set(value);
    }

    public void setOperands(List<Value> values) {
        while (operandCount > 0) {
            removeOperand(operandCount - 1);
        }
        values.forEach(this::addOperand);
    }

    public void addOperand(Value value) {
        if (operandCount == operands.length) {
            operands = Arrays.copyOf(operands, 2 * operandCount + 2);
        }
        operands[operandCount] = new Use(this, operandCount, value);
        operandCount++;
    }

    /** Puts the last operand in the place of this one. */
    void removeOperand(int index) {
        operands[index].drop();
        operandCount--;
        operands[index] = operands[operandCount];
        operands[index].index = index;
    }

    public @Nullable Detail detail() {
        return detail;
    }

    public void setDetail(Detail changed) {
        detail = changed;
    }

    public Condition condition() {
        return (Condition) Objects.requireNonNull(detail);
    }

    public Access access() {
        return (Access) Objects.requireNonNull(detail);
    }

    public Signature signature() {
        return (Signature) Objects.requireNonNull(detail);
    }

    public SwitchTable switchTable() {
        return (SwitchTable) Objects.requireNonNull(detail);
    }

    public InlineAssembly assembly() {
        return (InlineAssembly) Objects.requireNonNull(detail);
    }

    /** Those that take effect just before it. They stay at this point if the instruction moves or goes. */
    public List<Binding> bindings() {
        return Bindings.list(bindings);
    }

    public void setBindings(List<Binding> all) {
        bindings = Bindings.of(all);
    }

    /** Adds bindings after those that it has. A phi can have none. */
    public void bind(List<Binding> later) {
        bindings = Bindings.join(bindings, Bindings.of(later));
    }

    public void bindFirst(List<Binding> earlier) {
        bindings = Bindings.join(Bindings.of(earlier), bindings);
    }

    /** Whether this is signed arithmetic in C, which a correct program does not let overflow. */
    public boolean noWrap() {
        return noWrap;
    }

    public void setNoWrap(boolean promised) {
        noWrap = promised;
    }

    /** The function that a call names, unless it goes through a pointer. */
    public @Nullable Function callee() {
        return op == Op.CALL
                        && operand(0) instanceof Address address
                        && address.offset() == 0
                        && address.symbol() instanceof Function function
                ? function
                : null;
    }

    /** Whether it calls, by name, a function with the trait. */
    public boolean calleeHas(Function.Trait trait) {
        Function callee = callee();
        return callee != null && callee.has(trait);
    }

    public boolean isVolatile() {
        return detail instanceof Access access && access.isVolatile();
    }

    /** Whether it must stay even if its result is unused. */
    public boolean isEssential() {
        return op.hasEffect() || op.isTerminator() || isVolatile();
    }

    /** Takes it out for good; it must have no uses left that stay. A terminator takes its edges along. */
    public void remove() {
        if (op.isTerminator()) {
            block().removeSuccessors();
        }
        block().unlink(this);
        for (int i = 0; i < operandCount; i++) {
            operands[i].drop();
        }
    }

    public void replaceWith(Value replacement) {
        replaceUsesWith(replacement);
        remove();
    }

    /** Puts it, whether new or in a block, in front of another instruction. */
    public void moveBefore(Instruction other) {
        if (other != this) {
            other.block().insert(this, other);
        }
    }
}
