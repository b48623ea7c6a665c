package dev.tercet.assembler.model;

import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.SyntaxMessages;
import dev.tercet.formats.elf.RelocationOperator;

/** The binary operators. A higher precedence binds more tightly. */
public enum Operator {
    MULTIPLY("*", 7, RelocationOperator.MULTIPLY),
    DIVIDE("/", 7, RelocationOperator.DIVIDE),
    MODULO("%", 7, RelocationOperator.REMAINDER),
    CONCATENATE("++", 6, RelocationOperator.ADD),
    ADD("+", 6, RelocationOperator.ADD),
    SUBTRACT("-", 6, RelocationOperator.SUBTRACT),
    SHIFT_LEFT("<<", 5, RelocationOperator.SHIFT_LEFT),
    SHIFT_RIGHT(">>", 5, RelocationOperator.SHIFT_RIGHT),
    LESS_OR_EQUAL("<=", 4, RelocationOperator.LESS_OR_EQUAL),
    LESS("<", 4, RelocationOperator.LESS),
    GREATER_OR_EQUAL(">=", 4, RelocationOperator.GREATER_OR_EQUAL),
    GREATER(">", 4, RelocationOperator.GREATER),
    EQUAL("==", 4, RelocationOperator.EQUAL),
    NOT_EQUAL("!=", 4, RelocationOperator.NOT_EQUAL),
    LOGICAL_AND("&&", 2, RelocationOperator.LOGICAL_AND),
    LOGICAL_OR("||", 2, RelocationOperator.LOGICAL_OR),
    AND("&", 3, RelocationOperator.AND),
    OR("|", 3, RelocationOperator.OR),
    XOR("^", 3, RelocationOperator.XOR);

    private final String spelling;
    private final int precedence;
    private final RelocationOperator onIntegers;

    Operator(String spelling, int precedence, RelocationOperator onIntegers) {
        this.spelling = spelling;
        this.precedence = precedence;
        this.onIntegers = onIntegers;
    }

    /** An operator comes before any other whose spelling is the start of its own. */
    public String spelling() {
        return spelling;
    }

    public int precedence() {
        return precedence;
    }

    /** What it does with integers, here and in the linker. */
    public RelocationOperator onIntegers() {
        return onIntegers;
    }

    long apply(long left, long right) {
        if (right == 0 && (this == DIVIDE || this == MODULO)) {
            throw Problems.of(SyntaxMessages.DIVISION_BY_ZERO);
        }
        if (right < 0 && (this == SHIFT_LEFT || this == SHIFT_RIGHT)) {
            throw Problems.of(SyntaxMessages.OUT_OF_RANGE, "the shift count", right, "0 or more");
        }
        return onIntegers.apply(left, right);
    }

    Value apply(double left, double right) {
        if (right == 0 && this == DIVIDE) {
            throw Problems.of(SyntaxMessages.DIVISION_BY_ZERO);
        }
        return switch (this) {
            case MULTIPLY -> new Value.Real(left * right);
            case DIVIDE -> new Value.Real(left / right);
            case ADD, CONCATENATE -> new Value.Real(left + right);
            case SUBTRACT -> new Value.Real(left - right);
            case MODULO, SHIFT_LEFT, SHIFT_RIGHT, AND, OR, XOR ->
                throw Problems.of(SyntaxMessages.WRONG_TYPE, "an integer", "a floating-point value");
            default -> Value.of(holds(left == right ? 0 : Double.compare(left, right), left != 0, right != 0));
        };
    }

    private boolean holds(int order, boolean left, boolean right) {
        return switch (this) {
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LOGICAL_AND -> left && right;
            default -> left || right;
        };
    }

    public boolean isLogical() {
        return this == LOGICAL_AND || this == LOGICAL_OR;
    }

    /** Whether the left operand alone gives the result, which is then 1 for {@code ||} and 0 for {@code &&}. */
    public boolean isDecidedBy(Expr left) {
        return isLogical() && left instanceof Value.Int known && (known.value() != 0) == (this == LOGICAL_OR);
    }

    boolean compares() {
        return precedence == EQUAL.precedence;
    }
}
