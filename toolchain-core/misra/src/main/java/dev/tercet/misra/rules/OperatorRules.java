package dev.tercet.misra.rules;

import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Type;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Node;
import dev.tercet.misra.source.UnderlyingTypes;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Precedence, and the operands that each operator may have. */
final class OperatorRules extends Topic {
    private static final Set<String> BITWISE = Set.of("&", "|", "^", "<<", ">>");
    private static final Set<Node.Kind> INFIX = EnumSet.of(
            Node.Kind.BINARY,
            Node.Kind.LOGICAL,
            Node.Kind.POINTER_ADD,
            Node.Kind.POINTER_DIFFERENCE,
            Node.Kind.CONDITIONAL);

    OperatorRules(Code code, Findings findings) {
        super(code, findings);
    }

    @Override
    void check() {
        for (Node node : code.nodes) {
            if (INFIX.contains(node.kind)) {
                precedence(node);
            }
            if (node.isLogical()) {
                node.operands.forEach(operand -> logicalOperand(node, operand));
            } else if (node.kind == Node.Kind.BINARY
                    || node.kind == Node.Kind.UNARY
                    || node.kind == Node.Kind.COMPOUND_ASSIGN) {
                arithmetic(node);
            } else if (node.kind == Node.Kind.CONDITIONAL) {
                test(node.first());
            }
            if (node.role() == Node.Role.CONDITION) {
                test(node);
            }
        }
    }

    private void precedence(Node node) {
        for (Node operand : node.operands) {
            boolean chain = operand == node.first()
                    && group(operand).equals(group(node))
                    && !node.isComparison()
                    && !node.isShift();
            if (INFIX.contains(operand.kind) && !operand.parenthesized && !chain) {
                findings.inText(
                        "12.1",
                        operand.token(),
                        "only precedence groups " + quote(operand.operator()) + " and " + quote(node.operator()));
            }
        }
    }

    private static String group(Node node) {
        return switch (node.operator()) {
            case "-" -> "+";
            case "/", "%" -> "*";
            default -> node.operator();
        };
    }

    private void logicalOperand(Node node, Node operand) {
        boolean primary = switch (operand.kind) {
            case CONSTANT, STRING, VARIABLE, FUNCTION, CALL, MEMBER, SUBSCRIPT -> true;
            default ->
                operand.parenthesized
                        || (operand.kind == Node.Kind.LOGICAL
                                && operand.operator().equals(node.operator()));
        };
        if (node.kind == Node.Kind.LOGICAL && !primary) {
            findings.at(
                    "12.5", operand.token(), "this operand of " + quote(node.operator()) + " is not in parentheses");
        }
        if (!UnderlyingTypes.isBoolean(operand)) {
            findings.at("12.6", node.token(), "an operand of " + quote(node.operator()) + " is not a truth value");
        }
        if (BITWISE.contains(operand.arithmetic()) && !operand.isShift()) {
            findings.at("36", node.token(), "an operand of " + quote(node.operator()) + " is a bit operation");
        }
        test(operand);
    }

    private void test(Node condition) {
        if (!UnderlyingTypes.isBoolean(condition) && !condition.constant) {
            findings.at("13.2", condition.token(), "this is tested against zero without a comparison");
        }
        assignmentIn(condition);
    }

    /** Nested truth values are visited on their own. */
    private void assignmentIn(Node node) {
        if (node.kind == Node.Kind.ASSIGN || node.kind == Node.Kind.COMPOUND_ASSIGN) {
            findings.at("13.1", node.token(), "this assignment is part of a truth value");
        } else if (!node.isLogical() && node.kind != Node.Kind.SIZEOF) {
            node.operands.stream().filter(operand -> !operand.isComparison()).forEach(this::assignmentIn);
        }
    }

    private void arithmetic(Node node) {
        String operator = node.kind == Node.Kind.UNARY ? node.operator() : node.arithmetic();
        boolean bitwise = BITWISE.contains(operator) || operator.equals("~");
        boolean equality = operator.equals("==") || operator.equals("!=");
        if (!equality && node.operands.stream().anyMatch(UnderlyingTypes::isBoolean)) {
            String text = "a truth value is an operand of " + quote(node.operator());
            findings.at("12.6", node.token(), text);
            if (bitwise) {
                findings.at("36", node.token(), text);
            }
        }
        if (bitwise) {
            bits(node, operator);
        } else if (node.isComparison()) {
            assignmentIn(node);
        }
        if (equality && node.first().converted.isFloating()) {
            findings.at("13.3", node.token(), "floating values are compared with " + quote(operator));
        }
        if (node.kind == Node.Kind.UNARY && operator.equals("-") && isUnsigned(node.first())) {
            findings.at("12.9", node.token(), "an unsigned value is negated");
        }
        if (node.kind == Node.Kind.BINARY && node.value != null && !node.type().isSigned()) {
            wrapping(node);
        }
    }

    private static boolean isUnsigned(Node node) {
        BasicType type = node.underlying();
        return type != null && type.isInteger() && type != BasicType.BOOL && !type.isSigned();
    }

    private void bits(Node node, String operator) {
        List<Node> values = node.isShift() ? List.of(node.first()) : node.operands;
        if (values.stream()
                .map(Node::underlying)
                .anyMatch(type -> type != null && type.isInteger() && type.isSigned())) {
            findings.at("12.7", node.token(), quote(node.operator()) + " works on a signed value");
        }
        BasicType type = node.first().underlying();
        Long count = node.last().value;
        if (type != null && node.isShift() && count != null) {
            // A constant such as 1U is shifted in its real type.
            int width = node.first().constant && node.first().kind != Node.Kind.CAST
                    ? (int) node.first().type().size() * 8
                    : type.bits();
            if (count < 0 || count >= width) {
                findings.at("12.8", node.token(), "a value of " + width + " bits is shifted by " + count);
            }
        }
        boolean spills = operator.equals("~") || (operator.equals("<<") && node.kind == Node.Kind.BINARY);
        boolean promoted =
                type != null && type.size() < 4 && node.first().converted.isSigned();
        if (spills && promoted && isUnsigned(node.first()) && !isCutBack(node, Objects.requireNonNull(type))) {
            findings.at(
                    "10.5", node.token(), "the result of " + quote(operator) + " is not cast back to " + quote(type));
        }
    }

    private static boolean isCutBack(Node node, BasicType type) {
        Node parent = node.parent();
        Type next = parent != null && parent.kind == Node.Kind.CAST ? parent.type() : node.converted;
        return next.basic() == type;
    }

    private void wrapping(Node node) {
        Long left = node.first().value;
        Long right = node.last().value;
        BasicType type = node.type().basic();
        if (left == null || right == null || type == null || !node.isEvaluated()) {
            return;
        }
        BigInteger a = new BigInteger(Long.toUnsignedString(type.wrap(left)));
        BigInteger b = new BigInteger(Long.toUnsignedString(type.wrap(right)));
        BigInteger exact = switch (node.operator()) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "<<" -> a.shiftLeft((int) (right & 63));
            default -> a;
        };
        if (exact.signum() < 0 || exact.bitLength() > type.bits()) {
            findings.at("12.11", node.token(), "this constant expression wraps around");
        }
    }
}
