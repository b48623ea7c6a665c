package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.DeclarationErrors.QUALIFIER_NOT_ALLOWED;
import static dev.tercet.cfront.diag.Warnings.TYPE_IN_PARAMETERS;

import dev.tercet.base.diag.Limits;
import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Declared;
import dev.tercet.cfront.check.Observer;
import dev.tercet.cfront.check.Occurrence;
import dev.tercet.cfront.check.Scopes;
import dev.tercet.cfront.check.Tags;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Attributes;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.ArrayType;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Extent;
import dev.tercet.cfront.type.FunctionType;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Qualifier;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declarators and type names (C99 6.7.5, 6.7.6). */
final class DeclaratorParser {
    private static final int MAX_STEPS = 10_000;

    private enum Naming {
        REQUIRED,
        OPTIONAL,
        FORBIDDEN
    }

    /** One step from the specifiers' type towards the declared one. */
    private sealed interface Step {}

    private record PointerStep(int qualifiers) implements Step {}

    private record ArrayStep(Token token, @Nullable Expr length, boolean star, int qualifiers) implements Step {}

    private record FunctionStep(Token token, Declarator.Parameters parameters) implements Step {}

    private final Parser parser;
    private final Cursor cursor;
    private final Checker checker;

    DeclaratorParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        checker = parser.checker;
    }

    Declarator named(Specifiers specifiers) {
        return parse(specifiers, Naming.REQUIRED);
    }

    /** The declarator of an unnamed bit-field or an anonymous member. */
    Declarator nothing(Specifiers specifiers) {
        return build(specifiers.copy(), null, List.of());
    }

    /** type-name = specifiers abstract-declarator */
    Type typeName() {
        if (!parser.specifiers.startsSpecifiers(0) && !cursor.atIdentifier()) {
            throw cursor.expected("a type");
        } else if (!parser.specifiers.startsSpecifiers(0)) {
            parser.specifiers.reportUnknownType(cursor.token());
        }
        Specifiers specifiers = parser.specifiers.specifiers();
        if (specifiers.storage != Declared.Storage.NONE) {
            checker.report(specifiers.start, QUALIFIER_NOT_ALLOWED, specifiers.storage.keyword(), "a type name");
        }
        Declared declared = parse(specifiers, Naming.FORBIDDEN).declared();
        checker.note(Occurrence.Role.TYPE_NAME, declared, specifiers.written(), null, List.of());
        return checker.declarations.typeName(declared);
    }

    private Declarator parse(Specifiers shared, Naming naming) {
        Specifiers own = shared.copy();
        List<Step> steps = new ArrayList<>();
        Token name = declarator(own, naming, steps);
        if (naming == Naming.REQUIRED && cursor.at("__asm")) {
            own.attributes.put(Attribute.LINK_NAME, parser.attributes.text(cursor.next()));
        }
        // A keyword on the next line belongs to the next declaration, after a forgotten semicolon.
        if (!cursor.at("inline")) {
            parser.attributes.attributes(own);
        }
        return build(own, name, steps);
    }

    /**
     * declarator = ("*" qualifier*)* (name | "(" declarator ")")? (array | parameters)*
     *
     * <p>Adds the steps from the name outwards, and gives the name.
     */
    private @Nullable Token declarator(Specifiers own, Naming naming, List<Step> steps) {
        parser.attributes.attributes(own);
        List<Step> pointers = new ArrayList<>();
        while (cursor.accept("*")) {
            pointers.add(new PointerStep(parser.specifiers.qualifiers(own)));
            parser.attributes.attributes(own);
        }
        Token name = null;
        if (cursor.at("(") && (naming == Naming.REQUIRED || !startsParameters())) {
            cursor.next();
            name = declarator(own, naming, steps);
            parser.attributes.attributes(own);
            cursor.expect(")");
        } else if (naming == Naming.REQUIRED || (naming == Naming.OPTIONAL && cursor.atIdentifier())) {
            name = cursor.expectIdentifier();
        }
        while (cursor.at("[") || cursor.at("(")) {
            steps.add(cursor.at("[") ? array(own) : new FunctionStep(cursor.token(), parameters()));
        }
        Collections.reverse(pointers);
        steps.addAll(pointers);
        if (steps.size() > MAX_STEPS) {
            Limits.check(
                    steps.size(), MAX_STEPS, "pointers, arrays and functions in a declarator", own.start.position());
        }
        return name;
    }

    private boolean startsParameters() {
        return cursor.wordAt(1).equals(")")
                || (parser.specifiers.startsSpecifiers(1) && !Keywords.ATTRIBUTES.contains(cursor.wordAt(1)));
    }

    /** array = "[" ("static" | qualifier)* (assignment | "*")? "]" */
    private Step array(Specifiers own) {
        Token open = cursor.next();
        int qualifiers = 0;
        do {
            qualifiers |= parser.specifiers.qualifiers(own);
        } while (cursor.accept("static"));
        boolean star = cursor.at("*") && cursor.wordAt(1).equals("]") && cursor.accept("*");
        Expr length = cursor.at("]") ? null : checker.conversions.value(parser.expressions.assignment());
        cursor.expect("]");
        Observer observer = checker.observer();
        if (observer != null && length != null) {
            observer.sized(length);
        }
        return new ArrayStep(open, length, star, qualifiers);
    }

    /** parameters = "(" (name ("," name)* | "void" | parameter ("," parameter)* ("," "...")?)? ")" */
    private Declarator.Parameters parameters() {
        int depth = cursor.parenthesisDepth();
        cursor.next();
        return checker.scopes.within(() -> {
            int mark = checker.sizes.mark();
            List<Variable> variables = new ArrayList<>();
            List<Token> names = new ArrayList<>();
            boolean prototype = !cursor.at(")") && !atIdentifierList();
            boolean variadic = false;
            if (prototype) {
                variadic = parameterList(variables);
            } else if (!cursor.at(")")) {
                do {
                    names.add(cursor.expectIdentifier());
                } while (cursor.accept(","));
            }
            if (!cursor.accept(")")) {
                SyntaxError error = cursor.expected("')'");
                if (!cursor.at("{")) {
                    throw error;
                }
                cursor.skipParentheses(depth, false);
            }
            Scopes.Saved scope = checker.scopes.save();
            scope.tags().values().forEach(type -> checker.report(Tags.tokenOf(type), TYPE_IN_PARAMETERS, type));
            return new Declarator.Parameters(
                    variables, names, variadic, prototype, scope, checker.sizes.takePending(mark));
        });
    }

    private boolean atIdentifierList() {
        return cursor.atIdentifier()
                && !parser.specifiers.startsSpecifiers(0)
                && (cursor.wordAt(1).equals(",") || cursor.wordAt(1).equals(")"));
    }

    /** The result tells whether the list ends in an ellipsis. */
    private boolean parameterList(List<Variable> variables) {
        do {
            if (!variables.isEmpty() && cursor.accept("...")) {
                return true;
            } else if (cursor.atIdentifier() && !parser.specifiers.startsSpecifiers(0)) {
                parser.specifiers.reportUnknownType(cursor.token());
            }
            if (!parser.specifiers.startsSpecifiers(0)) {
                throw cursor.expected("a parameter's type");
            }
            Specifiers specifiers = parser.specifiers.specifiers();
            Declarator parameter = parse(specifiers, Naming.OPTIONAL);
            Declared declared = parameter.declared();
            if (declared.type().isVoid() && declared.name().isEmpty() && variables.isEmpty() && cursor.at(")")) {
                return false;
            }
            Variable variable = checker.declarations.declareParameter(declared, parameter.arrayQualifiers());
            checker.note(Occurrence.Role.PARAMETER, declared, specifiers.written(), variable, List.of());
            variables.add(variable);
        } while (cursor.accept(","));
        return false;
    }

    private Declarator build(Specifiers own, @Nullable Token name, List<Step> steps) {
        Type type = withMode(own.type, own.attributes);
        for (int i = steps.size() - 1; i >= 0; i--) {
            type = apply(steps.get(i), type);
        }
        Extent.check(type, own.start.position());
        Attributes.Value stack = own.attributes.get(Attribute.STACKPARM);
        if (stack != null) {
            type = withStackParameters(stack.token(), type);
        }
        Declared declared = new Declared(
                name == null ? own.start : name,
                name == null ? "" : name.text(),
                type,
                own.storage,
                own.attributes,
                own.explicitlySigned,
                own.bitAlias);
        Step first = steps.isEmpty() ? null : steps.get(0);
        return new Declarator(
                declared,
                first instanceof FunctionStep function ? function.parameters() : null,
                first instanceof ArrayStep array ? array.qualifiers() : 0);
    }

    private Type apply(Step step, Type type) {
        if (step instanceof PointerStep pointer) {
            // Written behind the star, __circ still speaks of the buffer.
            int circular = pointer.qualifiers() & Qualifier.CIRCULAR.bit();
            return type.isError()
                    ? type
                    : new PointerType(type.qualified(circular)).qualified(pointer.qualifiers() & ~circular);
        } else if (step instanceof ArrayStep array) {
            return array.star()
                    ? checker.sizes.arrayOfUnspecifiedLength(array.token(), type)
                    : checker.sizes.arrayOf(array.token(), type, array.length());
        }
        FunctionStep function = (FunctionStep) step;
        Declarator.Parameters list = function.parameters();
        return checker.definitions.functionReturning(
                function.token(), type, list.variables(), list.variadic(), list.prototype());
    }

    private static Type withMode(Type type, Attributes attributes) {
        long size = attributes.number(Attribute.MODE).orElse(0);
        for (BasicType sized : List.of(BasicType.SIGNED_CHAR, BasicType.SHORT, BasicType.INT, BasicType.LONG_LONG)) {
            if (sized.size() == size && type.isInteger()) {
                return (type.isSigned() ? sized : sized.toUnsigned()).qualified(type.qualifiers());
            }
        }
        return type;
    }

    /** The keyword applies to the function that is declared, or that the declared pointers lead to. */
    private Type withStackParameters(Token keyword, Type type) {
        if (type.bare() instanceof FunctionType function) {
            return new FunctionType(
                    function.result(), function.parameters(), function.variadic(), function.hasPrototype(), true);
        } else if (type.bare() instanceof ArrayType array) {
            return new ArrayType(withStackParameters(keyword, array.target()), array.length(), array.sizeVariable());
        } else if (type.isPointer()) {
            return new PointerType(withStackParameters(keyword, type.target())).qualified(type.qualifiers());
        } else if (!type.isError()) {
            checker.report(keyword, QUALIFIER_NOT_ALLOWED, keyword.text(), "something that is not a function");
        }
        return type;
    }
}
