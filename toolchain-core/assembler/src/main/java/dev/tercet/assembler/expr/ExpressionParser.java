package dev.tercet.assembler.expr;

import dev.tercet.assembler.model.Evaluator;
import dev.tercet.assembler.model.Expr;
import dev.tercet.assembler.model.Operator;
import dev.tercet.assembler.model.Strings;
import dev.tercet.assembler.model.SymbolTable;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.base.diag.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Parses expressions and folds what is constant.
 *
 * <pre>
 * expression = unary {operator unary}
 * unary      = ("+" | "-" | "~" | "!") unary | primary
 * primary    = number | string | symbol | "*" | "(" expression ")" | "@" name "(" arguments ")"
 *            | "[" expression "," expression "," expression "]"
 * </pre>
 */
public final class ExpressionParser {
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_OPERANDS = 100_000;
    private static final List<Operator> OPERATORS = List.of(Operator.values());
    private static final String OPERATOR_STARTS = "*/%+-<>=!&|^";

    private final SymbolTable symbols;
    private final Evaluator evaluator;
    private final Surroundings surroundings;
    private final Functions functions;
    private final Inquiries inquiries;
    private int depth;

    /** Off in an operand that may never be evaluated, so that what would be an error there is none. */
    private boolean folding = true;

    public ExpressionParser(SymbolTable symbols, Evaluator evaluator, Surroundings surroundings) {
        this.symbols = symbols;
        this.evaluator = evaluator;
        this.surroundings = surroundings;
        this.functions = new Functions(evaluator, surroundings.machine());
        this.inquiries = new Inquiries(this, evaluator, surroundings);
    }

    public Expr parse(Cursor cursor) {
        return binary(cursor, 0);
    }

    /** An integer that is needed at once. */
    public long integer(Cursor cursor) {
        return evaluator.demandInteger(parse(cursor));
    }

    /** A string that is needed at once. */
    public String string(Cursor cursor) {
        return Strings.text(evaluator.demand(parse(cursor)));
    }

    private Expr binary(Cursor cursor, int leastPrecedence) {
        Expr left = unary(cursor);
        int waiting = 0;
        for (Operator next = operator(cursor);
                next != null && next.precedence() >= leastPrecedence;
                next = operator(cursor)) {
            cursor.moveTo(cursor.index() + next.spelling().length());
            left = combine(next, left, rightOperand(cursor, next, left));
            waiting += isConstant(left) ? 0 : 1;
            Limits.check(waiting, MAX_OPERANDS, "operands in an expression", null);
        }
        return left;
    }

    private Expr rightOperand(Cursor cursor, Operator operator, Expr left) {
        boolean before = folding;
        folding &= !operator.isLogical() || (isConstant(left) && !operator.isDecidedBy(left));
        try {
            return binary(cursor, operator.precedence() + 1);
        } finally {
            folding = before;
        }
    }

    private static @Nullable Operator operator(Cursor cursor) {
        if (OPERATOR_STARTS.indexOf(cursor.peek()) >= 0) {
            for (Operator operator : OPERATORS) {
                if (cursor.text().startsWith(operator.spelling(), cursor.index())) {
                    return operator;
                }
            }
        }
        return null;
    }

    private Expr combine(Operator operator, Expr left, Expr right) {
        if (operator.isDecidedBy(left)) {
            return Value.of(operator == Operator.LOGICAL_OR);
        }
        if (folding && isConstant(left) && isConstant(right)) {
            return evaluator.apply(operator, (Value) left, (Value) right);
        }
        return new Expr.Binary(operator, left, right);
    }

    private Expr unary(Cursor cursor) {
        if (depth >= MAX_DEPTH) {
            throw Problems.of(MacroMessages.LIMIT, MAX_DEPTH, "levels in an expression");
        }
        depth++;
        try {
            if (cursor.accept('-')) {
                return combine(Operator.MULTIPLY, unary(cursor), new Value.Int(-1));
            }
            if (cursor.accept('~')) {
                return combine(Operator.XOR, unary(cursor), new Value.Int(-1));
            }
            if (cursor.accept('!')) {
                return combine(Operator.EQUAL, unary(cursor), new Value.Int(0));
            }
            return cursor.accept('+') ? unary(cursor) : primary(cursor);
        } finally {
            depth--;
        }
    }

    private Expr primary(Cursor cursor) {
        char first = cursor.peek();
        if (Cursor.isDigit(first) || first == '.') {
            Value real = Numbers.real(cursor);
            if (real != null) {
                return real;
            }
        }
        if (Cursor.isDigit(first)) {
            return numberOrLabel(cursor.word());
        }
        if (Cursor.isNameStart(first)) {
            return named(cursor.word(), cursor);
        }
        if (Cursor.isQuote(first)) {
            return new Value.Text(cursor.string());
        }
        if (cursor.accept('*')) {
            return locationCounter();
        }
        if (cursor.accept('@')) {
            return call(cursor.name().toUpperCase(Locale.ROOT), cursor);
        }
        if (cursor.accept('[')) {
            return fold(functions.call("SUB", arguments(cursor, ']')));
        }
        if (!cursor.accept('(')) {
            throw cursor.expected("an expression");
        }
        Expr inner = parse(cursor);
        cursor.expect(')');
        return inner;
    }

    private Expr named(String name, Cursor cursor) {
        if (name.equals(".")) {
            return locationCounter();
        }
        if (cursor.charAt(0) == '(' && Functions.addressPart(name.toUpperCase(Locale.ROOT)) != null) {
            return call(name.toUpperCase(Locale.ROOT), cursor);
        }
        return symbols.reference(name);
    }

    private Expr locationCounter() {
        return new Value.Address(symbols.mark(surroundings.here()), 0);
    }

    private Expr numberOrLabel(String word) {
        char last = Character.toLowerCase(word.charAt(word.length() - 1));
        if (last == 'p' || last == 'n') {
            String digits = word.substring(0, word.length() - 1);
            if (digits.chars().allMatch(c -> Cursor.isDigit((char) c))) {
                return new Expr.Reference(symbols.numeric(digits, last == 'n'));
            }
        }
        return Numbers.integer(word);
    }

    private Expr call(String name, Cursor cursor) {
        cursor.expect('(');
        Value answer = inquiries.answer(name, cursor);
        if (answer != null) {
            cursor.expect(')');
            return answer;
        }
        return fold(functions.call(name, arguments(cursor, ')')));
    }

    private List<Expr> arguments(Cursor cursor, char closing) {
        List<Expr> arguments = new ArrayList<>();
        if (cursor.peek() != closing) {
            do {
                arguments.add(parse(cursor));
            } while (cursor.accept(','));
        }
        cursor.expect(closing);
        return arguments;
    }

    private Expr fold(Expr call) {
        boolean constant = (call instanceof Expr.Half half && isConstant(half.whole()))
                || (call instanceof Expr.Binary binary && isConstant(binary.left()))
                || (call instanceof Expr.Call function
                        && function.arguments().stream().allMatch(ExpressionParser::isConstant));
        return folding && constant ? call.evaluate(evaluator) : call;
    }

    private static boolean isConstant(Expr expr) {
        return expr instanceof Value value && value.isConstant();
    }
}
