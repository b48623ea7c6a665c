package dev.tercet.assembler.macro;

import dev.tercet.assembler.model.Strings;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.Fields;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.Quotes;
import dev.tercet.assembler.text.SyntaxMessages;
import java.util.Locale;
import java.util.function.Function;

/**
 * The operators {@code \ ? % ^} in an expanded line. They are applied only when the line is assembled, so those in a
 * nested repetition see its variable, and those in a skipped branch do nothing.
 */
final class MacroOperators {
    private final Function<String, Value> values;

    /** {@code values} gives the constant that a symbol or a number stands for. */
    MacroOperators(Function<String, Value> values) {
        this.values = values;
    }

    /** Whether the {@code %} or {@code ^} at an index opens a term, as opposed to standing between two. */
    static boolean isPrefix(String line, int index) {
        if (index + 1 >= line.length() || !Cursor.isNamePart(line.charAt(index + 1))) {
            return false;
        }
        int end = Cursor.startOfBlanks(line, index);
        char before = end == 0 ? ',' : line.charAt(end - 1);
        if (!Cursor.isNamePart(before)) {
            return before != ')' && !Cursor.isQuote(before);
        }
        if (end == index) {
            return false;
        }
        Cursor fields = new Cursor(Macro.withoutOperators(line.substring(0, index)));
        Fields.read(fields, word -> true);
        return fields.atEnd();
    }

    String apply(String line) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < line.length() && line.charAt(at) != ';') {
            char c = line.charAt(at);
            if (Cursor.isQuote(c)) {
                int end = Quotes.skip(line, at);
                result.append(c == '"' ? inString(line.substring(at, end)) : line.substring(at, end));
                at = end;
            } else if (c == '?' || (c == '%' && isPrefix(line, at))) {
                int end = Cursor.endOfWord(line, line.startsWith("-", at + 1) ? at + 2 : at + 1);
                result.append(spell(c, line.substring(at + 1, end)));
                at = end;
            } else {
                if (c != '\\' && (c != '^' || !isPrefix(line, at))) {
                    result.append(c);
                }
                at++;
            }
        }
        return result.append(line, at, line.length()).toString();
    }

    /** In a string the value operators need a backslash in front, as in {@code ".text.vector\?n"}. */
    private String inString(String quoted) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < quoted.length()) {
            int end = quoted.charAt(at) == '\\' ? Math.min(at + 2, quoted.length()) : at + 1;
            char operator = quoted.charAt(end - 1);
            int nameEnd = end;
            while (nameEnd < quoted.length()
                    && quoted.charAt(nameEnd) != '.'
                    && Cursor.isNamePart(quoted.charAt(nameEnd))) {
                nameEnd++;
            }
            if (end == at + 2 && (operator == '?' || operator == '%') && nameEnd > end) {
                result.append(spell(operator, quoted.substring(end, nameEnd)));
                at = nameEnd;
            } else {
                int plainEnd = end == at + 1 && operator != '.' ? nameEnd : end;
                result.append(quoted, at, plainEnd);
                at = plainEnd;
            }
        }
        return result.toString();
    }

    private String spell(char operator, String term) {
        Value value = values.apply(term);
        if (operator == '?') {
            return Strings.show(value);
        }
        if (value instanceof Value.Int number) {
            long bits = number.value() == (int) number.value() ? number.value() & 0xFFFF_FFFFL : number.value();
            return Long.toHexString(bits).toUpperCase(Locale.ROOT);
        }
        throw Problems.of(SyntaxMessages.WRONG_TYPE, "an integer", value.describe());
    }
}
