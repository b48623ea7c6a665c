package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.ExpressionErrors.BAD_GENERIC;

import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Nodes;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Compatibility;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import dev.tercet.preprocessor.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Primary expressions (C11 6.5.1), and the built-ins that look like calls but take a type. */
final class PrimaryParser {
    private final Parser parser;
    private final Cursor cursor;
    private final Checker checker;

    PrimaryParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        checker = parser.checker;
    }

    /** primary = name | constant | string+ | "(" expression ")" | "(" block ")" | generic-selection | built-in */
    Expr primary() {
        if (cursor.atIdentifier()) {
            return name();
        } else if (cursor.at(TokenKind.NUMBER)) {
            return checker.numbers.constant(cursor.next());
        } else if (cursor.at(TokenKind.CHARACTER)) {
            return checker.strings.character(cursor.next());
        } else if (cursor.at(TokenKind.STRING)) {
            return checker.strings.literal(cursor.expectStrings());
        }
        return switch (cursor.word()) {
            case "(" -> parenthesized();
            case "_Generic" -> genericSelection();
            case "__builtin_va_arg" -> nextArgument();
            case "__builtin_offsetof" -> offsetOf();
            case "__builtin_types_compatible_p" -> typesCompatible();
            default -> throw cursor.expected("an expression");
        };
    }

    private Expr name() {
        if (checker.scopes.typedef(cursor.token().text()) != null) {
            throw cursor.expected("an expression");
        }
        Token name = cursor.next();
        if (cursor.at("(") && checker.declarations.isUndeclaredCallee(name)) {
            return checker.calls.callUndeclared(name, parser.expressions.arguments());
        }
        Expr value = checker.accesses.identifier(name);
        if (value.type().isError() && (cursor.at(TokenKind.NUMBER) || cursor.at(TokenKind.STRING))) {
            // Probably a misspelt keyword, which has just been reported.
            throw new SyntaxError();
        }
        return value;
    }

    private Expr parenthesized() {
        Token open = cursor.next();
        if (cursor.atIdentifier()
                && checker.scopes.identifiers.find(cursor.token().text()) == null
                && looksLikeCast()) {
            parser.specifiers.reportUnknownType(cursor.token());
            throw new SyntaxError();
        }
        Expr inner = cursor.at("{") ? parser.statements.statementExpression(open) : parser.expressions.expression();
        cursor.expect(")");
        return Nodes.sugar(open, inner, inner);
    }

    private boolean looksLikeCast() {
        boolean operandFollows = cursor.isIdentifier(2) || cursor.peek(2).kind() == TokenKind.NUMBER;
        return (cursor.wordAt(1).equals("*") && cursor.wordAt(2).equals(")"))
                || (cursor.wordAt(1).equals(")")
                        && operandFollows
                        && !cursor.peek(2).startsLine());
    }

    /** generic-selection = "_Generic" "(" assignment ("," (type-name | "default") ":" assignment)+ ")" */
    private Expr genericSelection() {
        Token token = cursor.next();
        checker.reporter.requireC11(token, "_Generic");
        cursor.expect("(");
        Expr control = checker.skipping(true, parser.expressions::assignment);
        Type actual = checker.conversions.value(control).type().unqualified();
        List<Type> listed = new ArrayList<>();
        Expr chosen = null;
        Expr fallback = null;
        while (cursor.accept(",")) {
            Token start = cursor.token();
            Type type = cursor.accept("default") ? null : parser.declarators.typeName();
            if (type == null ? fallback != null : listed.stream().anyMatch(other -> matches(other, type))) {
                checker.report(start, BAD_GENERIC, "two associations are for the same type");
            }
            cursor.expect(":");
            boolean match = type != null && matches(type, actual);
            Expr value = checker.skipping(!match, parser.expressions::assignment);
            if (type == null) {
                fallback = value;
            } else {
                listed.add(type);
                chosen = match ? value : chosen;
            }
        }
        cursor.expect(")");
        Expr result = chosen != null ? chosen : fallback;
        if (actual.isError() || result == null) {
            return actual.isError()
                    ? control
                    : checker.fail(token, BAD_GENERIC, "no association is for '" + actual + "'");
        }
        return Nodes.sugar(token, result, control, result);
    }

    private static boolean matches(Type a, Type b) {
        return !a.isError() && !b.isError() && Compatibility.compatible(a, b);
    }

    /** "__builtin_va_arg" "(" assignment "," type-name ")" */
    private Expr nextArgument() {
        Token token = cursor.next();
        cursor.expect("(");
        Expr list = parser.expressions.assignment();
        cursor.expect(",");
        int mark = checker.sizes.mark();
        Type type = parser.declarators.typeName();
        cursor.expect(")");
        return Nodes.after(checker.sizes.takePending(mark), checker.gnuBuiltins.nextArgument(token, list, type));
    }

    /** "__builtin_offsetof" "(" type-name "," name ("." name | "[" expression "]")* ")" */
    private Expr offsetOf() {
        Token token = cursor.next();
        cursor.expect("(");
        Type pointer = new PointerType(parser.declarators.typeName());
        cursor.expect(",");
        Expr object =
                checker.accesses.dereference(token, checker.conversions.cast(token, pointer, Nodes.integer(token, 0)));
        Expr place = checker.accesses.member(token, object, cursor.expectIdentifier());
        while (cursor.at(".") || cursor.at("[")) {
            if (cursor.at(".")) {
                place = checker.accesses.member(cursor.next(), place, cursor.expectIdentifier());
            } else {
                place = checker.accesses.subscript(cursor.next(), place, parser.expressions.expression());
                cursor.expect("]");
            }
        }
        cursor.expect(")");
        return Nodes.sugar(
                token, checker.conversions.cast(token, BasicType.SIZE_T, checker.accesses.addressOf(token, place)));
    }

    /** "__builtin_types_compatible_p" "(" type-name "," type-name ")" */
    private Expr typesCompatible() {
        Token token = cursor.next();
        checker.reporter.requireExtensions(token, token.text());
        cursor.expect("(");
        Type first = parser.declarators.typeName();
        cursor.expect(",");
        Type second = parser.declarators.typeName();
        cursor.expect(")");
        return Nodes.integer(token, Compatibility.compatibleUnqualified(first, second) ? 1 : 0);
    }
}
