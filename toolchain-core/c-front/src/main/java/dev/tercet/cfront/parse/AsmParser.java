package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.SyntaxErrors.BAD_ASM;
import static dev.tercet.cfront.diag.SyntaxErrors.NOT_SUPPORTED;

import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Nodes;
import dev.tercet.cfront.tree.Constant;
import dev.tercet.cfront.tree.Constants;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code __asm}, with its operands and their constraints. */
final class AsmParser {
    private static final Pattern REGISTER = Pattern.compile("[ad]([0-9]|1[0-5])|e([02468]|1[024])|memory");
    private static final Pattern REFERENCE = Pattern.compile("%(%|[0-9]+|\\[(\\w+)])");
    private static final int MAX_OPERANDS = 10;

    private final Parser parser;
    private final Cursor cursor;
    private final Checker checker;

    AsmParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        checker = parser.checker;
    }

    /** "__asm" "(" string+ ")" ";" */
    void atFileScope() {
        checker.unit.addAssembly(head());
        cursor.expect(")");
        cursor.expectSemicolon();
    }

    private String head() {
        do {
            cursor.next();
        } while (cursor.at("volatile") || cursor.at("inline"));
        if (cursor.at("goto")) {
            throw cursor.error(cursor.token(), NOT_SUPPORTED, "a jump out of __asm");
        }
        cursor.expect("(");
        return checker.strings.text(cursor.expectStrings());
    }

    /** "__asm" "volatile"? "(" string+ (":" operands (":" operands (":" clobbers)?)?)? ")" */
    Stmt statement() {
        Token token = cursor.token();
        String template = head();
        List<String> names = new ArrayList<>();
        List<Stmt.AsmOperand> outputs = cursor.accept(":") ? operands(null, names) : List.of();
        List<Stmt.AsmOperand> inputs = cursor.accept(":") ? operands(outputs, names) : List.of();
        List<String> clobbers = cursor.accept(":") ? clobbers() : List.of();
        cursor.expect(")");
        if (names.size() > MAX_OPERANDS) {
            checker.report(token, BAD_ASM, "there are more than " + MAX_OPERANDS + " operands");
        }
        return new Stmt.Asm(
                token, names.isEmpty() ? template : numbered(token, template, names), outputs, inputs, clobbers);
    }

    /** Checks the template's references, and turns names into numbers. */
    private String numbered(Token token, String template, List<String> names) {
        return REFERENCE.matcher(template).replaceAll(match -> {
            String name = match.group(2);
            if (match.group(1).equals("%")) {
                return "%%";
            }
            int number = name == null ? match.group(1).charAt(0) - '0' : names.indexOf(name);
            if (number < 0 || number >= names.size()) {
                checker.report(token, BAD_ASM, "there is no operand " + match.group());
            }
            return name == null ? match.group() : "%" + number;
        });
    }

    /** operands = (operand ("," operand)*)?, where operand = ("[" name "]")? string+ "(" expression ")" */
    private List<Stmt.AsmOperand> operands(@Nullable List<Stmt.AsmOperand> outputs, List<String> names) {
        List<Stmt.AsmOperand> operands = new ArrayList<>();
        while (!cursor.at(":") && !cursor.at(")") && (operands.isEmpty() || cursor.accept(","))) {
            boolean named = cursor.accept("[");
            names.add(named ? cursor.expectIdentifier().text() : "");
            if (named) {
                cursor.expect("]");
            }
            Token token = cursor.token();
            String constraint = checker.strings.text(cursor.expectStrings());
            cursor.expect("(");
            Expr value = parser.expressions.expression();
            cursor.expect(")");
            operands.add(outputs == null ? output(token, constraint, value) : input(token, constraint, value, outputs));
        }
        return List.copyOf(operands);
    }

    private Stmt.AsmOperand output(Token token, String constraint, Expr target) {
        if (!constraint.startsWith("=") && !constraint.startsWith("+")) {
            checker.report(token, BAD_ASM, "the constraint of an output starts with '=' or '+'");
        } else if (!target.type().isArray()) {
            checker.assignments.isModifiable(token, target);
        }
        char letter = choose(token, constraint.replaceAll("[=+&]", ""), target);
        if (letter == 'i') {
            checker.report(token, BAD_ASM, "an output cannot be a constant");
        }
        return new Stmt.AsmOperand(letter, -1, constraint.contains("&"), constraint.startsWith("+"), target);
    }

    private Stmt.AsmOperand input(Token token, String constraint, Expr operand, List<Stmt.AsmOperand> outputs) {
        Expr value = checker.conversions.value(operand);
        if (constraint.matches("[0-9]")) {
            int tied = Integer.parseInt(constraint);
            if (tied < outputs.size() && outputs.get(tied).constraint() != 'm') {
                char letter = choose(token, String.valueOf(outputs.get(tied).constraint()), value);
                return new Stmt.AsmOperand(letter, tied, false, false, value);
            }
            checker.report(token, BAD_ASM, "there is no output " + tied + " in a register");
            return new Stmt.AsmOperand('d', -1, false, false, value);
        }
        char letter = choose(token, constraint, constraint.equals("m") ? operand : value);
        return new Stmt.AsmOperand(
                letter, -1, false, false, letter == 'm' ? operand : letter == 'i' ? value.plain() : value);
    }

    /** The first of the constraint's letters that suits the operand. GNU's r and g stand for any register. */
    private char choose(Token token, String letters, Expr operand) {
        Type type = operand.type();
        char natural = type.size() > 4 ? 'e' : type.isPointer() ? 'a' : 'd';
        boolean fitsRegisters = (type.isScalar() || type.isRecord()) && type.size() > 0 && type.size() <= 8;
        for (char written : letters.toCharArray()) {
            char letter = "rgX".indexOf(written) >= 0 ? natural : written == 'n' ? 'i' : written;
            boolean suits = switch (letter) {
                case 'a' -> fitsRegisters && (type.size() <= 4 || type.isCircularPointer());
                case 'd', 'e' -> fitsRegisters;
                case 'i' ->
                    Nodes.integerValue(operand).isPresent() || (letters.length() == 1 && mayBecomeConstant(operand));
                case 'm' -> Nodes.isLvalue(operand) && Nodes.bitField(operand) == null;
                default -> false;
            };
            Variable root = Nodes.rootVariable(operand);
            if (suits && letter == 'm' && root != null) {
                root.markAddressTaken();
            }
            if (suits) {
                return letter == 'd' && type.size() > 4 ? 'e' : letter;
            }
        }
        if (!type.isError()) {
            checker.report(
                    token, BAD_ASM, "constraint '" + letters + "' does not suit this operand of type '" + type + "'");
        }
        return 'd';
    }

    private boolean mayBecomeConstant(Expr operand) {
        Type type = operand.type();
        return (type.isInteger() && checker.isInInlineFunction())
                || (type.isPointer()
                        && (Constants.evaluate(operand) instanceof Constant.Address || checker.isInInlineFunction()));
    }

    /** clobbers = (string+ ("," string+)*)? */
    private List<String> clobbers() {
        List<String> registers = new ArrayList<>();
        for (boolean more = !cursor.at(")"); more; more = cursor.accept(",")) {
            Token token = cursor.token();
            String name = checker.strings
                    .text(cursor.expectStrings())
                    .toLowerCase(Locale.ROOT)
                    .replace("%", "");
            if (REGISTER.matcher(name).matches()) {
                registers.add(name);
            } else if (!name.equals("cc") && !name.equals("psw") && !name.isEmpty()) {
                checker.report(token, BAD_ASM, "'" + name + "' is not a register");
            }
        }
        return List.copyOf(registers);
    }
}
