package dev.tercet.linker.script;

import dev.tercet.base.diag.Position;
import dev.tercet.linker.script.Expression.Operation;
import dev.tercet.preprocessor.Punctuators;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses expressions, and the references that they and properties share. */
final class ExpressionParser {
    private final Cursor in;

    ExpressionParser(Cursor in) {
        this.in = in;
    }

    /** expression = binary ["?" expression ":" expression] */
    Expression expression() {
        in.enter();
        Expression result = binary(1);
        if (in.at("?")) {
            Position position = in.position();
            in.take();
            Expression ifTrue = expression();
            in.expect(":");
            result = new Operation("?", List.of(result, ifTrue, expression()), position);
        }
        in.leave(1);
        return result;
    }

    /** reference = kind ":" path ["/" name] */
    Reference reference(List<String> kinds) {
        if (!in.at(Lexeme.Kind.WORD) || !kinds.contains(in.peek().text())) {
            throw in.expected("'" + String.join(":' or '", kinds) + ":'");
        }
        String kind = in.word();
        in.expect(":");
        Position position = in.position();
        if (in.at(Lexeme.Kind.STRING)) {
            return new Reference(kind, List.of(in.string()), "", position);
        }
        List<String> path = path();
        return new Reference(kind, path, kind.equals("mem") && in.accept("/") ? in.word() : "", position);
    }

    /** space = ["space" ":"] path {"|" name}; names joined by bars are the space of cloned sections. */
    Reference spaceName() {
        Position position = in.position();
        Reference first = in.at("space") && in.peek(1).is(":")
                ? reference(List.of("space"))
                : new Reference("space", path(), "", position);
        List<String> path = new ArrayList<>(first.path());
        while (in.accept("|")) {
            path.add(path.remove(path.size() - 1) + "|" + in.word());
        }
        return new Reference("space", path, "", first.position());
    }

    /** path = {[name] ":"} name */
    private List<String> path() {
        List<String> parts = new ArrayList<>();
        do {
            parts.add(in.at(":") ? "" : in.word());
        } while (in.accept(":"));
        return parts;
    }

    private Expression binary(int lowest) {
        Expression left = unary();
        int chained = 0;
        for (int level = precedence(); level >= lowest; level = precedence()) {
            in.enter();
            chained++;
            Position position = in.position();
            String operator = in.take().text();
            left = new Operation(operator, List.of(left, binary(level + 1)), position);
        }
        in.leave(chained);
        return left;
    }

    private int precedence() {
        return in.at(Lexeme.Kind.SIGN) ? Punctuators.precedence(in.peek().text()) : 0;
    }

    /** unary = ("-" | "+" | "~" | "!") unary | "(" expression ")" | number | string | call */
    private Expression unary() {
        Position position = in.position();
        if (in.at("-") || in.at("+") || in.at("~") || in.at("!")) {
            in.enter();
            Expression result = new Operation(in.take().text(), List.of(unary()), position);
            in.leave(1);
            return result;
        }
        if (in.accept("(")) {
            Expression inner = expression();
            in.expect(")");
            return inner;
        }
        return switch (in.peek().kind()) {
            case NUMBER -> new Expression.Literal(number());
            case STRING -> new Expression.Symbol(in.string(), position);
            case WORD -> call(position);
            default -> throw in.expected("a value");
        };
    }

    private Expression call(Position position) {
        String name = in.peek().text();
        if (!List.of("sizeof", "addressof", "exists", "absolute", "min", "max", "checksum")
                .contains(name)) {
            throw in.error(ScriptMessages.UNDEFINED_MACRO, name);
        }
        in.take();
        in.expect("(");
        Expression result = switch (name) {
            case "sizeof", "addressof" ->
                new Expression.Measure(name.equals("sizeof"), reference(List.of("sect", "group", "mem")));
            case "exists" -> new Expression.Exists(in.string(), position);
            case "absolute" -> new Operation(name, List.of(expression()), position);
            default -> new Operation(name, twoArguments(name), position);
        };
        in.expect(")");
        return result;
    }

    private List<Expression> twoArguments(String function) {
        if (function.equals("checksum")) {
            in.expect("crc32w");
            in.expect(",");
        }
        Expression first = expression();
        in.expect(",");
        return List.of(first, expression());
    }

    private long number() {
        String text = in.peek().text().toLowerCase(Locale.ROOT);
        int end = text.length();
        // Headers shared with C give their numbers C's suffixes.
        while (text.charAt(end - 1) == 'u' || text.charAt(end - 1) == 'l') {
            end--;
        }
        int shift = 10 * ("kmg".indexOf(text.charAt(end - 1)) + 1);
        String digits = text.substring(0, shift == 0 ? end : end - 1);
        boolean hex = digits.startsWith("0x");
        try {
            int radix = digits.startsWith("0") ? 8 : 10;
            long value = Long.parseUnsignedLong(hex ? digits.substring(2) : digits, hex ? 16 : radix);
            if (Long.numberOfLeadingZeros(value) >= shift) {
                in.take();
                return value << shift;
            }
        } catch (NumberFormatException e) {
            throw in.error(ScriptMessages.BAD_NUMBER, in.peek().text());
        }
        throw in.error(ScriptMessages.BAD_NUMBER, in.peek().text());
    }
}
