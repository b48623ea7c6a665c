package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.DeclarationErrors.BAD_SPECIFIERS;
import static dev.tercet.cfront.diag.DeclarationErrors.QUALIFIER_NOT_ALLOWED;
import static dev.tercet.cfront.diag.DeclarationErrors.UNKNOWN_TYPE;

import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Declared;
import dev.tercet.cfront.check.Scopes;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Qualifier;
import dev.tercet.cfront.type.Type;
import dev.tercet.cfront.type.TypedefType;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declaration specifiers (C99 6.7.1 to 6.7.4). */
final class SpecifierParser {
    private static final Set<String> STARTERS = Stream.of(
                    Keywords.STORAGE,
                    Keywords.BASIC_TYPES,
                    Keywords.TYPE_CONSTRUCTORS,
                    Keywords.QUALIFIERS,
                    Keywords.ATTRIBUTES)
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    private final Parser parser;
    private final Cursor cursor;
    private final Checker checker;
    private final Set<String> unknownTypes = new HashSet<>();

    SpecifierParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        checker = parser.checker;
    }

    boolean startsSpecifiers(int distance) {
        if (!cursor.isIdentifier(distance)) {
            return STARTERS.contains(cursor.wordAt(distance));
        }
        String name = cursor.peek(distance).text();
        Scopes.Meaning meaning = checker.scopes.identifiers.find(name);
        return meaning == null ? unknownTypes.contains(name) : meaning instanceof Scopes.OfTypedef;
    }

    /** Whether an undeclared name stands where only a type can: before a name, a specifier or stars. */
    boolean atUnknownType() {
        if (!cursor.atIdentifier()
                || checker.scopes.identifiers.find(cursor.token().text()) != null) {
            return false;
        }
        String next = cursor.wordAt(1);
        return unknownTypes.contains(cursor.token().text())
                || cursor.isIdentifier(1)
                || next.equals("*")
                || Keywords.QUALIFIERS.contains(next)
                || Keywords.BASIC_TYPES.contains(next);
    }

    void reportUnknownType(Token name) {
        if (!unknownTypes.add(name.text())) {
            return;
        }
        Type tagged = checker.scopes.tags.find(name.text());
        String hint =
                tagged == null ? checker.hint(name.text(), this::leadingWords) : "; did you mean '" + tagged + "'?";
        checker.report(name, UNKNOWN_TYPE, name.text(), hint);
    }

    /** The words that a declaration or a statement can start with. */
    private List<String> leadingWords() {
        List<String> known = checker.scopes.identifiers.matching(meaning -> meaning instanceof Scopes.OfTypedef);
        Stream.of(
                        Keywords.BASIC_TYPES,
                        Keywords.STORAGE,
                        Keywords.STATEMENTS,
                        Keywords.TYPE_CONSTRUCTORS,
                        Keywords.QUALIFIERS)
                .forEach(known::addAll);
        return known;
    }

    /** specifiers = (storage-class | type-specifier | qualifier | attribute)* */
    Specifiers specifiers() {
        Specifiers result = new Specifiers(cursor.token());
        List<String> words = new ArrayList<>();
        Type named = null;
        int qualifiers = 0;
        while (true) {
            String word = cursor.word();
            if (Keywords.BASIC_TYPES.contains(word)) {
                cursor.next();
                words.add(word);
            } else if (Keywords.STORAGE.contains(word)) {
                storageClass(result);
            } else if (Keywords.QUALIFIERS.contains(word) || Keywords.ATTRIBUTES.contains(word)) {
                qualifiers |= qualifiers(result);
            } else if (named == null
                    && (Keywords.TYPE_CONSTRUCTORS.contains(word) || (words.isEmpty() && atTypeName()))) {
                named = namedType(result);
            } else if (word.equals("__extension__")) {
                cursor.next();
            } else {
                break;
            }
            if (result.declaresTag && atNextDeclaration()) {
                break;
            }
        }
        if (named == null
                && words.isEmpty()
                && (result.attributes.has(Attribute.INTERRUPT) || result.attributes.has(Attribute.TRAP))) {
            words.add("void");
        }
        result.hasType = named != null || !words.isEmpty();
        result.explicitlySigned |= words.contains("signed");
        Type type = named == null ? BasicTypeWords.resolve(checker, result.start, words) : named;
        if (named != null && !words.isEmpty() && !named.isError()) {
            type = checker.fail(result.start, BAD_SPECIFIERS, named + " " + String.join(" ", words))
                    .type();
        }
        result.type = qualify(result.start, type, qualifiers);
        return result;
    }

    /** After the list of a tag: a type on a new line shows that the semicolon has been forgotten. */
    boolean atNextDeclaration() {
        boolean type = Keywords.BASIC_TYPES.contains(cursor.word())
                || Keywords.TYPE_CONSTRUCTORS.contains(cursor.word())
                || cursor.at("typedef")
                || cursor.at("static")
                || cursor.at("extern");
        return type && cursor.token().startsLine();
    }

    private boolean atTypeName() {
        return cursor.atIdentifier() && (checker.scopes.typedef(cursor.token().text()) != null || atUnknownType());
    }

    private void storageClass(Specifiers result) {
        Token token = cursor.next();
        if (result.storage != Declared.Storage.NONE) {
            checker.report(token, BAD_SPECIFIERS, result.storage.keyword() + " " + token.text());
        }
        result.storage = Declared.Storage.valueOf(token.text().toUpperCase(Locale.ROOT));
    }

    /** (qualifier | attribute)*; the result has the qualifiers' bits. */
    int qualifiers(Specifiers target) {
        int bits = 0;
        while (true) {
            parser.attributes.attributes(target);
            if (!Keywords.QUALIFIERS.contains(cursor.word())) {
                return bits;
            }
            for (Qualifier qualifier : Qualifier.values()) {
                bits |= cursor.at(qualifier.keyword()) ? qualifier.bit() : 0;
            }
            cursor.next();
        }
    }

    private Type qualify(Token at, Type type, int qualifiers) {
        if ((qualifiers & Qualifier.RESTRICT.bit()) != 0 && !type.isPointer() && !type.isArray() && !type.isError()) {
            checker.report(at, QUALIFIER_NOT_ALLOWED, "restrict", "a type that is not a pointer");
        }
        return type.isFunction() ? type : type.qualified(qualifiers);
    }

    private Type namedType(Specifiers result) {
        if (cursor.accept("__builtin_va_list")) {
            return new PointerType(checker.dialect.charType());
        } else if (cursor.at("__typeof__")) {
            result.explicitlySigned = true;
            return typeOf();
        } else if (!cursor.atIdentifier()) {
            return parser.tags.specifier(result);
        }
        Token name = cursor.next();
        TypedefType typedef = checker.scopes.typedef(name.text());
        if (typedef == null) {
            reportUnknownType(name);
            return BasicType.ERROR;
        }
        result.explicitlySigned = typedef.explicitlySigned();
        return typedef;
    }

    /** "typeof" "(" (type-name | expression) ")" */
    private Type typeOf() {
        checker.reporter.requireGnu(cursor.next(), "typeof");
        if (parser.expressions.atParenthesizedType()) {
            return parser.expressions.parenthesizedType();
        }
        cursor.expect("(");
        Expr operand = checker.skipping(true, parser.expressions::expression);
        cursor.expect(")");
        checker.sizes.evaluateForType(operand);
        return operand.type();
    }
}
