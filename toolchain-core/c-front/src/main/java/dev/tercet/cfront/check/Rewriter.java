package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.ExpressionErrors.ARGUMENT_COUNT;
import static dev.tercet.cfront.diag.ExpressionErrors.BAD_BUILTIN_ARGUMENT;
import static dev.tercet.cfront.diag.SyntaxErrors.NOT_ON_PROCESSOR;

import dev.tercet.cfront.tree.BinaryOperator;
import dev.tercet.cfront.tree.Builtin;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.FunctionType;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Type;
import dev.tercet.isa.Core;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.List;

/** Writes out one call of a built-in function in terms of operators and the built-ins that lowering knows. */
final class Rewriter {
    final Checker checker;
    final Token token;
    private final List<Expr> arguments;
    private final Sequence steps;

    private Rewriter(Checker checker, Token token, List<Expr> arguments) {
        this.checker = checker;
        this.token = token;
        this.arguments = arguments;
        this.steps = new Sequence(checker, token);
    }

    /** How a built-in is written out. */
    interface Rule {
        Expr apply(Rewriter call);
    }

    /** Checks the arguments against a signature in the letters of {@link Library}, and applies the rule. */
    static Expr expand(Checker checker, Token name, String letters, List<Expr> written, Rule rule) {
        FunctionType signature = checker.library.signature(letters);
        List<Expr> arguments = checker.calls.convertArguments(name, signature, "'" + name.text() + "'", written);
        if (arguments == null) {
            return Nodes.error(name);
        }
        Rewriter call = new Rewriter(checker, name, arguments);
        return call.finish(checker.conversions.convert(rule.apply(call), signature.result()));
    }

    /** For a built-in that takes arguments of many types. */
    static Expr expandGeneric(Checker checker, Token name, int count, List<Expr> written, Rule rule) {
        if (written.size() != count) {
            String excess = written.size() < count ? "few" : "many";
            return checker.fail(name, ARGUMENT_COUNT, excess, "'" + name.text() + "'", count, written.size());
        } else if (written.stream().anyMatch(argument -> argument.type().isError())) {
            return Nodes.error(name);
        }
        Rewriter call = new Rewriter(checker, name, written);
        return call.finish(rule.apply(call));
    }

    private Expr finish(Expr result) {
        Expr value = steps.then(result);
        return new Expr.Sugar(token, value.type(), value, arguments);
    }

    List<Expr> arguments() {
        return arguments;
    }

    /** An argument, for a single use. */
    Expr argument(int index) {
        return arguments.get(index);
    }

    /** An argument, for any number of uses. */
    Expr kept(int index) {
        return keep(checker.conversions.value(argument(index)));
    }

    Expr keep(Expr value) {
        return steps.keep(value);
    }

    void run(Expr effect) {
        steps.run(effect);
    }

    Expr badArgument(int index, String expected) {
        return checker.fail(argument(index).token(), BAD_BUILTIN_ARGUMENT, index + 1, token.text(), expected);
    }

    boolean canUse(Builtin builtin) {
        return checker.dialect.hasCore(builtin.firstCore());
    }

    /** Reports an error unless the processor has the instructions of this core. */
    boolean requireCore(Core first) {
        if (!checker.dialect.hasCore(first)) {
            checker.report(token, NOT_ON_PROCESSOR, token.text(), "its instruction needs core " + first.version());
        }
        return checker.dialect.hasCore(first);
    }

    Expr number(long value) {
        return Nodes.integer(token, value == (int) value ? BasicType.INT : BasicType.UNSIGNED_LONG_LONG, value);
    }

    Expr apply(Expr left, BinaryOperator operator, Expr right) {
        return checker.skipping(true, () -> checker.operators.binary(token, operator, left, right));
    }

    Expr apply(Expr left, BinaryOperator operator, long right) {
        return apply(left, operator, number(right));
    }

    Expr negate(Expr value) {
        return checker.operators.unary(token, Expr.UnaryOperator.NEGATE, value);
    }

    Expr choose(Expr condition, Expr whenTrue, Expr whenFalse) {
        return checker.choices.conditional(token, condition, whenTrue, whenFalse);
    }

    Expr as(Type type, Expr value) {
        return checker.conversions.convert(value, type);
    }

    /** The representation of a floating or fractional value, as a signed integer. */
    Expr bitsOf(Expr value) {
        return checker.conversions.reinterpret(value, integerAsWideAs(value.type()));
    }

    Expr fromBits(Type type, Expr bits) {
        return checker.conversions.reinterpret(as(integerAsWideAs(type), bits), type);
    }

    private static Type integerAsWideAs(Type type) {
        return type.size() == 8 ? BasicType.LONG_LONG : type.size() == 4 ? BasicType.INT : BasicType.SHORT;
    }

    /** The object of this type that a pointer points to. */
    Expr at(Type type, Expr pointer) {
        return checker.accesses.dereference(token, checker.conversions.cast(token, new PointerType(type), pointer));
    }

    Expr store(Expr target, Expr value) {
        return checker.assignments.assign(token, target, as(target.type(), value));
    }

    Expr builtin(Builtin builtin, Expr... operands) {
        FunctionType signature = checker.library.signature(builtin.signature());
        List<Expr> converted = new ArrayList<>();
        for (Expr operand : operands) {
            Expr value = as(signature.parameters().get(converted.size()), operand);
            converted.add(Nodes.isConstant(value) ? value.plain() : value);
        }
        if (builtin == Builtin.CLZ && converted.get(0) instanceof Expr.IntegerConstant constant) {
            return number(Integer.numberOfLeadingZeros((int) constant.value()));
        }
        return new Expr.BuiltinCall(token, signature.result(), builtin, List.copyOf(converted));
    }
}
