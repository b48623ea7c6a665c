package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.SyntaxErrors.BAD_NUMBER;
import static dev.tercet.cfront.diag.SyntaxErrors.NUMBER_TOO_LARGE;
import static dev.tercet.cfront.diag.Warnings.CONSTANT_SATURATED;
import static dev.tercet.cfront.diag.Warnings.CONSTANT_UNDERFLOW;

import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.PragmaState;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.preprocessor.Token;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Integer, floating and fractional constants (C99 6.4.4). */
public final class Numbers {
    private static final Pattern REAL = Pattern.compile("(0x(?:[0-9a-f]++\\.?[0-9a-f]*|\\.[0-9a-f]+)p[+-]?[0-9]+"
            + "|(?:[0-9]+\\.[0-9]*|\\.[0-9]+)(?:e[+-]?[0-9]+)?|[0-9]+e[+-]?[0-9]+)([a-z]*)");
    private static final Set<String> INTEGER_SUFFIXES = Set.of("", "u", "l", "ul", "lu", "ll", "ull", "llu");
    private static final List<BasicType> INTEGER_TYPES = List.of(
            BasicType.INT,
            BasicType.UNSIGNED_INT,
            BasicType.LONG,
            BasicType.UNSIGNED_LONG,
            BasicType.LONG_LONG,
            BasicType.UNSIGNED_LONG_LONG);

    private final Checker checker;

    Numbers(Checker checker) {
        this.checker = checker;
    }

    public Expr constant(Token token) {
        String text = token.text().toLowerCase(Locale.ROOT);
        boolean imaginary = text.indexOf('i') >= 0 || text.indexOf('j') >= 0;
        if (imaginary) {
            text = text.replaceFirst("[ij](?=[ulf]*$)", "");
            if (!checker.pragmas.current().flag(PragmaState.Setting.IMAGINARY_SUFFIX, false)) {
                checker.reporter.requireGnu(token, "an imaginary constant");
            }
        }
        boolean real = text.indexOf('.') >= 0 || text.indexOf(text.startsWith("0x") ? 'p' : 'e') >= 0;
        Expr value = real ? real(token, text) : integer(token, text);
        return imaginary && !value.type().isError()
                ? checker.complex.of(token, checker.complex.zero(value), value)
                : value;
    }

    private Expr integer(Token token, String text) {
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
        int start = radix == 16 || radix == 2 ? 2 : 0;
        int end = start;
        while (end < text.length() && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        String suffix = text.substring(end);
        if (end == start || !INTEGER_SUFFIXES.contains(suffix)) {
            return checker.fail(token, BAD_NUMBER, token.text());
        } else if (radix == 2) {
            checker.reporter.requireExtensions(token, "a binary constant");
        }
        try {
            long value = Long.parseUnsignedLong(text, start, end, radix);
            return Nodes.integer(token, integerType(value, suffix, radix == 10), value);
        } catch (NumberFormatException tooLong) {
            return checker.fail(token, NUMBER_TOO_LARGE, token.text());
        }
    }

    private BasicType integerType(long value, String suffix, boolean decimal) {
        boolean unsigned = suffix.contains("u");
        int first = suffix.contains("ll") ? 4 : suffix.contains("l") ? 2 : 0;
        for (BasicType type : INTEGER_TYPES.subList(first, INTEGER_TYPES.size())) {
            boolean lastOfC90 = type == BasicType.UNSIGNED_LONG && checker.dialect.year() == Dialect.C90;
            boolean allowed = type.isSigned() ? !unsigned : unsigned || !decimal || lastOfC90;
            if (allowed && value >= 0 && type.wrap(value) == value) {
                return type;
            }
        }
        return BasicType.UNSIGNED_LONG_LONG;
    }

    private Expr real(Token token, String text) {
        Matcher parts = REAL.matcher(text);
        BasicType type = parts.matches() ? realType(parts.group(2)) : null;
        if (type == null) {
            return checker.fail(token, BAD_NUMBER, token.text());
        }
        String digits = parts.group(1);
        if (type.isFractional()) {
            Expr exact = new Expr.FloatConstant(token, BasicType.DOUBLE, Double.parseDouble(digits));
            return checker.assignments.convert(exact, type, "the constant");
        }
        double value = type.size() == 4 ? Float.parseFloat(digits) : Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            checker.report(token, CONSTANT_SATURATED, type);
        } else if (value == 0 && !digits.matches("(0x)?[0.]+([ep][+-]?[0-9]+)?")) {
            checker.report(token, CONSTANT_UNDERFLOW, token.text(), type);
        }
        return new Expr.FloatConstant(token, type, value);
    }

    private @Nullable BasicType realType(String suffix) {
        return switch (suffix) {
            case "" -> checker.dialect.doubleType();
            case "f" -> BasicType.FLOAT;
            case "l" -> checker.dialect.longDoubleType();
            case "hr" -> BasicType.SFRACT;
            case "r", "lr" -> BasicType.FRACT;
            case "a", "la", "k", "lk" -> BasicType.LACCUM;
            default -> null;
        };
    }
}
