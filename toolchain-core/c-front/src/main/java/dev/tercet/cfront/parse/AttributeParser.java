package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.DeclarationErrors.BAD_ALIGNMENT;
import static dev.tercet.cfront.diag.DeclarationErrors.BAD_SPECIFIERS;
import static dev.tercet.cfront.diag.SyntaxErrors.BAD_ASSEMBLY_NAME;
import static dev.tercet.cfront.diag.SyntaxErrors.NOT_ON_PROCESSOR;
import static dev.tercet.cfront.diag.SyntaxErrors.NOT_SUPPORTED;
import static dev.tercet.cfront.diag.Warnings.IGNORED_ATTRIBUTE;

import dev.tercet.base.diag.Suggestions;
import dev.tercet.base.source.SourceText;
import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Cores;
import dev.tercet.cfront.check.Declared;
import dev.tercet.cfront.check.Nodes;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Attributes;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.isa.Core;
import dev.tercet.preprocessor.Token;
import dev.tercet.preprocessor.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Function specifiers, the TriCore qualifiers and {@code __attribute__}: what speaks of a whole declaration. */
final class AttributeParser {
    private static final int MAX_ALIGNMENT = 1 << 28;
    private static final int LARGEST_USEFUL_ALIGNMENT = 8;

    private static final Map<String, Attribute> PLAIN = Map.ofEntries(
            Map.entry("packed", Attribute.PACKED),
            Map.entry("weak", Attribute.WEAK),
            Map.entry("used", Attribute.USED),
            Map.entry("export", Attribute.USED),
            Map.entry("externally_visible", Attribute.USED),
            Map.entry("protect", Attribute.PROTECT),
            Map.entry("unused", Attribute.UNUSED),
            Map.entry("deprecated", Attribute.DEPRECATED),
            Map.entry("always_inline", Attribute.ALWAYS_INLINE),
            Map.entry("gnu_inline", Attribute.GNU_INLINE),
            Map.entry("noinline", Attribute.NOINLINE),
            Map.entry("noipa", Attribute.NOINLINE),
            Map.entry("noreturn", Attribute.NORETURN),
            Map.entry("returns_twice", Attribute.RETURNS_TWICE),
            Map.entry("const", Attribute.CONST),
            Map.entry("pure", Attribute.PURE),
            Map.entry("longcall", Attribute.INDIRECT));

    /** Hints that a correct program cannot tell from their absence. */
    private static final Set<String> HINTS = Set.of(("alloc_align alloc_size artificial cold fallthrough flatten"
                    + " format_arg hot leaf malloc no_instrument_function noclone nonnull nonstring nothrow"
                    + " optimize returns_nonnull sentinel visibility warn_unused_result")
            .split(" "));

    /** Without these a program would mean something else. */
    private static final Set<String> REFUSED = Set.of(
            "cleanup",
            "constructor",
            "destructor",
            "vector_size",
            "transparent_union",
            "scalar_storage_order",
            "naked");

    private static final Map<String, Integer> MODE_SIZES =
            Map.of("QI", 1, "byte", 1, "HI", 2, "SI", 4, "word", 4, "pointer", 4, "DI", 8);

    private final Parser parser;
    private final Cursor cursor;
    private final Checker checker;

    AttributeParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        checker = parser.checker;
    }

    /** attribute* */
    void attributes(Specifiers target) {
        while (Keywords.ATTRIBUTES.contains(cursor.word())) {
            keyword(cursor.word(), cursor.next(), target);
        }
    }

    /** Only {@code __attribute__} and its bare forms, for the places where they belong to a type or a label. */
    Attributes gnuAttributes(Attributes target) {
        while (cursor.at("__attribute__") || Keywords.BARE_ATTRIBUTES.contains(cursor.word())) {
            Token token = cursor.next();
            if (Keywords.BARE_ATTRIBUTES.contains(token.text())) {
                gnuAttribute(token, target);
            } else {
                gnuList(token, target);
            }
        }
        return target;
    }

    private void keyword(String word, Token token, Specifiers target) {
        Attributes attributes = target.attributes;
        switch (word) {
            case "__attribute__" -> gnuList(token, attributes);
            case "inline" -> attributes.put(Attribute.INLINE, token);
            case "__noinline" -> attributes.put(Attribute.NOINLINE, token);
            case "__enable_" -> attributes.put(Attribute.ENABLE, token);
            case "__indirect" -> attributes.put(Attribute.INDIRECT, token);
            case "__stackparm" -> attributes.put(Attribute.STACKPARM, token);
            case "__sfrbit16" -> attributes.put(Attribute.SFR_ACCESS, new Attributes.Value(token, 2, ""));
            case "__sfrbit32" -> attributes.put(Attribute.SFR_ACCESS, new Attributes.Value(token, 4, ""));
            case "__at" -> address(token, attributes);
            case "__atbit" -> target.bitAlias = bitAlias(token);
            case "__align" -> alignment(token, argument(), attributes);
            case "__bisr_" -> numbered(Attribute.BISR, token, "the priority", 255, attributes);
            case "__syscallfunc" -> numbered(Attribute.SYSCALL, token, "the trap identification", 255, attributes);
            case "__interrupt" -> interrupt(token, attributes);
            case "__interrupt_fast" -> numbered(Attribute.INTERRUPT, token, "the vector", 255, attributes);
            case "__vector_table" -> vectorTables(token, attributes);
            case "__share",
                    "__clone",
                    "__private0",
                    "__private1",
                    "__private2",
                    "__private3",
                    "__private4",
                    "__private5" -> core(token, word.substring(2), attributes);
            case "__trap", "__trap_fast" -> numbered(Attribute.TRAP, token, "the trap class", 7, attributes);
            case "_Atomic", "_Thread_local", "_Imaginary" -> throw cursor.error(token, NOT_SUPPORTED, word);
            case "_Alignas" -> alignAs(token, attributes);
            case "_Noreturn" -> {
                checker.reporter.requireC11(token, word);
                attributes.put(Attribute.NORETURN, token);
            }
            default -> {
                if (Keywords.BARE_ATTRIBUTES.contains(word)) {
                    gnuAttribute(token, attributes);
                } else {
                    memory(token, attributes);
                }
            }
        }
        if (word.endsWith("_fast")) {
            attributes.put(Attribute.FAST, token);
        }
    }

    private void memory(Token token, Attributes attributes) {
        Attributes.Value earlier = attributes.get(Attribute.MEMORY);
        if (earlier != null && !earlier.token().is(token.text())) {
            checker.report(token, BAD_SPECIFIERS, earlier.token().text() + " " + token.text());
        }
        attributes.put(
                Attribute.MEMORY, new Attributes.Value(token, 0, token.text().substring(2)));
    }

    private void core(Token token, String association, Attributes attributes) {
        Attributes.Value earlier = attributes.get(Attribute.CORE);
        if (earlier != null && !earlier.text().equals(association)) {
            checker.report(token, BAD_SPECIFIERS, earlier.token().text() + " " + token.text());
        }
        Cores.fault(association, checker.dialect.processor())
                .ifPresent(reason -> checker.report(token, NOT_ON_PROCESSOR, token.text(), reason));
        attributes.put(Attribute.CORE, new Attributes.Value(token, 0, association));
    }

    /** "__interrupt" ("(" conditional? ")")?, where no vector leaves the table's entry to the program */
    private void interrupt(Token token, Attributes target) {
        long vector = -1;
        if (cursor.accept("(") && !cursor.accept(")")) {
            vector = checker.integerConstant(parser.expressions.conditional(), "the vector", 0, 255)
                    .orElse(0);
            cursor.expect(")");
        }
        target.put(Attribute.INTERRUPT, new Attributes.Value(token, vector, ""));
    }

    /** "__vector_table" "(" conditional ("," conditional)* ")" */
    private void vectorTables(Token token, Attributes target) {
        int last = checker.dialect.hasCore(Core.TC1_6_1) ? Cores.MOST - 1 : 0;
        long tables = 0;
        cursor.expect("(");
        do {
            tables |= 1L
                    << checker.integerConstant(parser.expressions.conditional(), "the vector table", 0, last)
                            .orElse(0);
        } while (cursor.accept(","));
        cursor.expect(")");
        target.put(Attribute.VECTOR_TABLE, new Attributes.Value(token, tables, ""));
    }

    /** "(" conditional ")" */
    private Expr argument() {
        cursor.expect("(");
        Expr value = parser.expressions.conditional();
        cursor.expect(")");
        return value;
    }

    private void numbered(Attribute attribute, Token token, String what, long most, Attributes target) {
        long number = checker.integerConstant(argument(), what, 0, most).orElse(0);
        target.put(attribute, new Attributes.Value(token, number, ""));
    }

    private void address(Token token, Attributes target) {
        checker.integerConstant(argument(), "the address", Integer.MIN_VALUE, 0xFFFF_FFFFL)
                .ifPresent(
                        address -> target.put(Attribute.AT, new Attributes.Value(token, address & 0xFFFF_FFFFL, "")));
    }

    /** "__atbit" "(" name "," conditional ")" */
    private Declared.BitAlias bitAlias(Token token) {
        cursor.expect("(");
        Expr base = parser.expressions.conditional();
        cursor.expect(",");
        long position = checker.integerConstant(parser.expressions.conditional(), "the bit's offset", 0, 31)
                .orElse(0);
        cursor.expect(")");
        return new Declared.BitAlias(token, base, (int) position);
    }

    /** "_Alignas" "(" (type-name | conditional) ")" */
    private void alignAs(Token token, Attributes target) {
        checker.reporter.requireC11(token, "_Alignas");
        boolean ofType = parser.expressions.atParenthesizedType();
        alignment(
                token,
                ofType
                        ? Nodes.integer(
                                token, checker.dialect.layout().alignmentOf(parser.expressions.parenthesizedType()))
                        : argument(),
                target);
    }

    private void alignment(Token token, Expr written, Attributes target) {
        long bytes = checker.integerConstant(written, "the alignment", 0, MAX_ALIGNMENT)
                .orElse(0);
        if (Long.bitCount(bytes) > 1) {
            checker.report(written.token(), BAD_ALIGNMENT, bytes);
        } else if (bytes > 0) {
            target.put(Attribute.ALIGNED, new Attributes.Value(token, bytes, ""));
        }
    }

    /** "__attribute__" "(" "(" gnu-attribute? ("," gnu-attribute?)* ")" ")" */
    private void gnuList(Token keyword, Attributes target) {
        checker.reporter.requireExtensions(keyword, "__attribute__");
        cursor.expect("(");
        cursor.expect("(");
        do {
            if (cursor.at(TokenKind.IDENTIFIER)) {
                gnuAttribute(cursor.next(), target);
            }
        } while (cursor.accept(","));
        cursor.expect(")");
        cursor.expect(")");
    }

    private void gnuAttribute(Token token, Attributes target) {
        String name = withoutUnderscores(token);
        if (name.equals("interrupt") && !cursor.at("(")) {
            checker.report(token, NOT_SUPPORTED, "attribute 'interrupt' without a vector");
            return;
        }
        switch (name) {
            case "aligned", "align", "__align" ->
                alignment(token, cursor.at("(") ? argument() : Nodes.integer(token, LARGEST_USEFUL_ALIGNMENT), target);
            case "section" -> target.put(Attribute.SECTION, text(token));
            case "alias" -> target.put(Attribute.ALIAS, text(token));
            case "format" -> format(token, target);
            case "interrupt" -> numbered(Attribute.INTERRUPT, token, "the vector", 255, target);
            case "vector_table" -> vectorTables(token, target);
            case "mode" -> mode(token, target);
            case "may_alias" -> checker.unit.allowAnyAlias();
            default -> {
                Attribute plain = PLAIN.get(name);
                if (plain != null) {
                    target.put(plain, token);
                } else if (REFUSED.contains(name)) {
                    checker.report(token, NOT_SUPPORTED, "attribute '" + name + "'");
                } else if (!HINTS.contains(name)) {
                    List<String> known = new ArrayList<>(PLAIN.keySet());
                    known.addAll(List.of("aligned", "section", "alias", "format"));
                    checker.report(token, IGNORED_ATTRIBUTE, name, "it is unknown" + Suggestions.hint(name, known));
                }
                int depth = cursor.parenthesisDepth();
                // Only for deprecated and the hints can an argument follow; elsewhere it would be a declarator.
                if ((plain == null || plain == Attribute.DEPRECATED) && cursor.accept("(")) {
                    cursor.skipParentheses(depth, false);
                }
            }
        }
    }

    private static String withoutUnderscores(Token token) {
        String text = token.text();
        return text.length() > 4 && text.startsWith("__") && text.endsWith("__")
                ? text.substring(2, text.length() - 2)
                : text;
    }

    /** "(" string+ ")", holding a name for the assembler */
    Attributes.Value text(Token token) {
        cursor.expect("(");
        Token literal = cursor.token();
        String text = checker.strings.text(cursor.expectStrings());
        cursor.expect(")");
        if (!PragmaParser.isAssemblyName(text)) {
            checker.report(literal, BAD_ASSEMBLY_NAME, SourceText.toUnicode(literal.text()));
        }
        return new Attributes.Value(token, 0, text);
    }

    /** "format" "(" name "," conditional "," conditional ")" */
    private void format(Token token, Attributes target) {
        cursor.expect("(");
        String style = withoutUnderscores(cursor.expectIdentifier()).replace("gnu_", "");
        cursor.expect(",");
        OptionalLong position = checker.integerConstant(parser.expressions.conditional(), "the format's place", 1, 255);
        cursor.expect(",");
        checker.integerConstant(parser.expressions.conditional(), "the first argument's place");
        cursor.expect(")");
        if (position.isPresent() && (style.equals("printf") || style.equals("scanf"))) {
            target.put(Attribute.FORMAT, new Attributes.Value(token, position.getAsLong(), style));
        }
    }

    /** "mode" "(" name ")" */
    private void mode(Token token, Attributes target) {
        cursor.expect("(");
        Token mode = cursor.expectIdentifier();
        cursor.expect(")");
        Integer size = MODE_SIZES.get(withoutUnderscores(mode));
        if (size == null) {
            checker.report(mode, NOT_SUPPORTED, "mode '" + mode.text() + "'");
        } else {
            target.put(Attribute.MODE, new Attributes.Value(token, size, ""));
        }
    }
}
