package dev.tercet.misra.flow;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Operands;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.ArrayType;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Member;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions over ranges, and reports what is certain to be wrong. */
final class ExpressionFlow {
    /** The states in which a condition is true and false. */
    record Outcome(State whenTrue, State whenFalse) {}

    private static final Map<String, String> NEGATED =
            Map.of("<", ">=", ">=", "<", ">", "<=", "<=", ">", "==", "!=", "!=", "==");
    private static final Map<String, String> MIRRORED =
            Map.of("<", ">", ">=", "<=", ">", "<", "<=", ">=", "==", "==", "!=", "!=");

    private final Findings findings;

    ExpressionFlow(Findings findings) {
        this.findings = findings;
    }

    /** The value after implicit conversions. The state takes the expression's effects. */
    Range evaluate(Node node, State state) {
        if (!state.reachable) {
            return Range.ANY;
        }
        Range value = node.value != null && !node.isComparison() ? Range.of(node.value) : compute(node, state);
        Range own = value.as(node.type().isArray() ? node.converted : node.type());
        // The tree makes a shift count an int, which the language does not.
        Node parent = node.parent();
        return parent != null && parent.isShift() && parent.last() == node ? own : own.as(node.converted);
    }

    private Range compute(Node node, State state) {
        if (node.isComparison() || node.isLogical()) {
            Outcome outcome = branch(node, state);
            state.become(outcome.whenTrue().join(outcome.whenFalse()));
            return Range.TRUTH;
        }
        switch (node.kind) {
            case VARIABLE -> {
                return node.type().isArray() ? Range.ANY : state.get(Objects.requireNonNull(node.variable()));
            }
            case CONDITIONAL -> {
                Outcome outcome = branch(node.first(), state);
                Range value = evaluate(node.operands.get(1), outcome.whenTrue())
                        .join(evaluate(node.last(), outcome.whenFalse()));
                state.become(outcome.whenTrue().join(outcome.whenFalse()));
                return value;
            }
            case SIZEOF, OTHER -> {
                if (node.kind == Node.Kind.OTHER && Operands.hasSideEffects(node.expr)) {
                    state.known.clear();
                }
                return Range.ANY;
            }
            default -> {
                List<Range> values = new ArrayList<>(2);
                node.operands.forEach(operand -> values.add(evaluate(operand, state)));
                return values.isEmpty() || !state.reachable ? Range.ANY : operation(node, values, state);
            }
        }
    }

    private Range operation(Node node, List<Range> values, State state) {
        Range first = values.get(0);
        Range last = values.get(values.size() - 1);
        checkOperands(node, first, last);
        return switch (node.kind) {
            case CAST, COMMA -> last;
            case BINARY -> first.apply(node.operator(), last);
            case ASSIGN -> {
                state.set(node.first().variable(), last);
                yield node.first().kind == Node.Kind.VARIABLE ? last : Range.ANY;
            }
            case STEP, COMPOUND_ASSIGN -> {
                Range changed = node.kind == Node.Kind.STEP
                        ? first.apply(node.operator().substring(1), Range.of(1))
                        : first.apply(node.arithmetic(), last);
                state.set(node.first().variable(), node.type().isPointer() ? Range.ANY : changed);
                yield Range.ANY;
            }
            case MEMBER -> {
                Member.BitField field = ((Expr.MemberAccess) node.expr).member().bitField();
                yield field == null || field.width() > 32
                        ? Range.ANY
                        : Range.ofBits(field.width(), node.type().isSigned());
            }
            case CALL -> {
                call(node, values, state);
                yield Range.ANY;
            }
            default -> Range.ANY;
        };
    }

    private void checkOperands(Node node, Range first, Range last) {
        BasicType shifted =
                node.isShift() && !node.last().constant ? node.first().underlying() : null;
        if (shifted != null
                && (last.high() < 0
                        || last.low()
                                >= (node.first().constant ? node.first().type().size() * 8 : shifted.bits()))) {
            findings.at("12.8", node.token(), "the count of this shift is out of range");
        }
        if ((node.arithmetic().equals("/") || node.arithmetic().equals("%"))
                && last.isOnly(0)
                && !node.last().constant) {
            findings.at("1.2", node.token(), "the divisor is zero here");
        }
        boolean follows = node.kind == Node.Kind.DEREFERENCE || node.kind == Node.Kind.SUBSCRIPT;
        if (follows && first.isOnly(0) && !isOnlyAddressed(node)) {
            findings.at("107", node.token(), "the pointer is null here");
            findings.at("1.2", node.token(), "the pointer is null here");
        }
        if (node.kind == Node.Kind.SUBSCRIPT
                && node.first().type().bare() instanceof ArrayType array
                && array.length() > 1) {
            long limit = array.length() + (isOnlyAddressed(node) ? 1 : 0);
            if (last.high() < 0 || last.low() >= limit) {
                findings.at("17.1", node.token(), "the index lies outside the array");
            }
        }
    }

    private static boolean isOnlyAddressed(Node lvalue) {
        Node parent = lvalue.parent();
        return parent != null
                && (parent.kind == Node.Kind.ADDRESS || (parent.kind == Node.Kind.MEMBER && isOnlyAddressed(parent)));
    }

    private void call(Node call, List<Range> values, State state) {
        Function callee = call.callee();
        if (callee == null) {
            return;
        } else if (!callee.isDefined() && values.size() > 1) {
            LibraryArguments.check(callee.name(), call, values, findings);
        }
        if (callee.has(Attribute.NORETURN)) {
            state.become(State.unreachable(true));
        } else if (callee.has(Attribute.RETURNS_TWICE)) {
            state.known.clear();
        }
    }

    /** Uses up the state. */
    Outcome branch(Node node, State state) {
        if (!state.reachable) {
            return new Outcome(state.copy(), state.copy());
        } else if (node.kind == Node.Kind.LOGICAL) {
            Outcome left = branch(node.first(), state);
            boolean and = node.operator().equals("&&");
            Outcome right = branch(node.last(), and ? left.whenTrue() : left.whenFalse());
            return and
                    ? new Outcome(right.whenTrue(), left.whenFalse().join(right.whenFalse()))
                    : new Outcome(left.whenTrue().join(right.whenTrue()), right.whenFalse());
        } else if (node.isLogical()) {
            Outcome inner = branch(node.first(), state);
            return new Outcome(/* whenTrue= */ inner.whenFalse(), /* whenFalse= */ inner.whenTrue());
        }
        Node left = node.isComparison() ? node.first() : node;
        Node right = node.isComparison() ? node.last() : null;
        Range a = evaluate(left, state);
        Range b = right == null ? Range.of(0) : evaluate(right, state);
        String comparison = right == null ? "!=" : node.operator();
        Outcome outcome = new Outcome(
                assume(left, a, comparison, right, b, state),
                assume(left, a, Objects.requireNonNull(NEGATED.get(comparison)), right, b, state));
        if (outcome.whenTrue().reachable != outcome.whenFalse().reachable) {
            findings.at("13.7", node.token(), "this is always " + outcome.whenTrue().reachable);
        }
        return outcome;
    }

    private static State assume(Node left, Range a, String comparison, @Nullable Node right, Range b, State state) {
        Range narrowed = a.where(comparison, b);
        if (narrowed.isEmpty()) {
            return State.unreachable(false);
        }
        State result = state.copy();
        narrow(left, a, narrowed, result);
        if (right != null) {
            narrow(right, b, b.where(Objects.requireNonNull(MIRRORED.get(comparison)), a), result);
        }
        return result;
    }

    /** Only if the compared value is the variable's own, unchanged by a conversion. */
    private static void narrow(Node node, Range compared, Range narrowed, State state) {
        Variable variable = node.variable();
        if (variable != null && !narrowed.isEmpty() && state.get(variable).equals(compared)) {
            state.set(variable, narrowed);
        }
    }
}
