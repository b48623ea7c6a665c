package dev.tercet.assembler.model;

import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.SyntaxMessages;

/** The binary operators. A higher precedence binds more tightly. */
public enum Operator {
    MULTIPLY("*", 7),
    DIVIDE("/", 7),
    MODULO("%", 7),
    CONCATENATE("++", 6),
    ADD("+", 6),
    SUBTRACT("-", 6),
    SHIFT_LEFT("<<", 5),
    SHIFT_RIGHT(">>", 5),
    LESS_OR_EQUAL("<=", 4),
    LESS("<", 4),
    GREATER_OR_EQUAL(">=", 4),
    GREATER(">", 4),
    EQUAL("==", 4),
    NOT_EQUAL("!=", 4),
    LOGICAL_AND("&&", 2),
    LOGICAL_OR("||", 2),
    AND("&", 3),
    OR("|", 3),
    XOR("^", 3);

    private final String spelling;
    private final int precedence;

    Operator(String spelling, int precedence) {
        this.spelling = spelling;
        this.precedence = precedence;
    }

    /** An operator comes before any other whose spelling is the start of its own. */
    public String spelling() {
        return spelling;
    }

    public int precedence() {
        return precedence;
    }

    long apply(long left, long right) {
        if (right == 0 && (this == DIVIDE || this == MODULO)) {
            throw Problems.of(SyntaxMessages.DIVISION_BY_ZERO);
        }
        if (right < 0 && (this == SHIFT_LEFT || this == SHIFT_RIGHT)) {
            throw Problems.of(SyntaxMessages.OUT_OF_RANGE, "the shift count", right, "0 or more");
        }
        return switch (this) {
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case MODULO -> left % right;
            case ADD, CONCATENATE -> left + right;
            case SUBTRACT -> left - right;
            case SHIFT_LEFT -> right >= Long.SIZE ? 0 : left << right;
            case SHIFT_RIGHT -> left >> Math.min(right, Long.SIZE - 1);
            case AND -> left & right;
            case OR -> left | right;
            case XOR -> left ^ right;
            default -> holds(Long.compare(left, right), left != 0, right != 0) ? 1 : 0;
        };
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
