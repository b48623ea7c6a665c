package dev.tercet.assembler.model;

import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.Reporter;
import dev.tercet.assembler.text.SyntaxMessages;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives expressions their values, with what is known at the time: while reading, while laying out, and at the end. */
public final class Evaluator {
    private static final int STRING_BYTES = 4;
    private static final int MAX_LINKER_STEPS = 1000;
    private static final int MAX_DEPTH = 200_000;

    private final Reporter reporter;
    private boolean sourceEnded;
    private boolean demanding;
    private boolean quiet;
    private int generation = 1;
    private int depth;

    public Evaluator(Reporter reporter) {
        this.reporter = reporter;
    }

    public Reporter reporter() {
        return reporter;
    }

    /** From now on a symbol without a definition is external. */
    public void endSource() {
        sourceEnded = true;
        invalidate();
    }

    /** Forgets the remembered values of symbols, since a definition or a size has changed. */
    void invalidate() {
        generation++;
    }

    /** Is told of each new definition. Only one that was waited for can change a remembered value. */
    void defined(Symbol symbol) {
        if (symbol.takeAwaited()) {
            invalidate();
        }
    }

    /** A constant that the statement in hand cannot do without. This fixes the sizes of the instructions it spans. */
    public Value demand(Expr expr) {
        Value value = absolute(expr.evaluate(this));
        if (!value.isConstant()) {
            demanding = true;
            invalidate();
            try {
                value = absolute(expr.evaluate(this));
            } finally {
                demanding = false;
            }
        }
        if (!value.isConstant()) {
            throw Problems.of(SyntaxMessages.NOT_KNOWN_YET, "it uses " + value.describe());
        }
        return value;
    }

    /** The value of an operand or of a symbol's definition, on which the value in hand waits. */
    Value inner(Expr expr) {
        if (depth >= MAX_DEPTH) {
            throw Problems.of(MacroMessages.LIMIT, MAX_DEPTH, "operators and symbols that wait for one another");
        }
        depth++;
        try {
            return expr.evaluate(this);
        } finally {
            depth--;
        }
    }

    public long demandInteger(Expr expr) {
        return integer(demand(expr));
    }

    /** Runs a trial whose warnings would be given again later. */
    public <T> T quietly(Supplier<T> trial) {
        boolean before = quiet;
        quiet = true;
        try {
            return trial.get();
        } finally {
            quiet = before;
        }
    }

    /** An integer, or the number that a string's first four characters make, the first being the highest byte. */
    public long integer(Value value) {
        if (value instanceof Value.Int number) {
            return number.value();
        }
        if (!(value instanceof Value.Text text)) {
            throw Problems.of(SyntaxMessages.WRONG_TYPE, "an integer", value.describe());
        }
        if (text.value().length() > STRING_BYTES && !quiet) {
            reporter.report(SyntaxMessages.STRING_TRUNCATED, STRING_BYTES);
        }
        long number = 0;
        for (int i = 0; i < Math.min(text.value().length(), STRING_BYTES); i++) {
            number = number << 8 | text.value().charAt(i);
        }
        return number;
    }

    public double real(Value value) {
        if (!value.isConstant()) {
            throw Problems.of(SyntaxMessages.WRONG_TYPE, "a number", value.describe());
        }
        return value instanceof Value.Real number ? number.value() : (double) integer(value);
    }

    /** The address of a label in an absolute section as a number; any other value as it is. */
    public Value absolute(Value value) {
        if (!(value instanceof Value.Address address)) {
            return value;
        }
        Location location = address.symbol().location();
        if (location == null
                || !location.section().declaration().isAbsolute()
                || address.symbol().isWeak()) {
            return value;
        }
        if (!knowsOffset(location)) {
            return new Value.Unknown(address.symbol());
        }
        return new Value.Int(location.section().declaration().address() + location.units() + address.addend());
    }

    /** What a use of the symbol gives. A weak alias stands for itself, since the linker may replace it. */
    public Value valueOf(Symbol symbol) {
        Value value = definedValue(symbol);
        return symbol.isWeak() && value instanceof Value.Address ? new Value.Address(symbol, 0) : value;
    }

    /** The value that this module gives the symbol. */
    public Value definedValue(Symbol symbol) {
        Expr definition = symbol.definition();
        if (definition == null) {
            if (symbol.isDefined() || sourceEnded) {
                return new Value.Address(symbol, 0);
            }
            symbol.markAwaited();
            return new Value.Unknown(symbol);
        }
        if (definition instanceof Value value) {
            return value;
        }
        Value remembered = symbol.remembered(generation);
        if (remembered != null) {
            return remembered;
        }
        symbol.beginEvaluation();
        try {
            Value value = inner(definition);
            symbol.remember(value, generation);
            return value;
        } finally {
            symbol.endEvaluation();
        }
    }

    public Value apply(Operator operator, Value left, Value right) {
        if (left.isConstant() && right.isConstant()) {
            return applyToConstants(operator, left, right);
        }
        if (left instanceof Value.Unknown || right instanceof Value.Unknown) {
            return left instanceof Value.Unknown ? left : right;
        }
        Value nearby = applyToAddresses(operator, left, right);
        if (nearby != null) {
            return nearby;
        }
        Value first = absolute(left);
        Value second = absolute(right);
        if (!isForLinker(first) && !isForLinker(second)) {
            return apply(operator, first, second);
        }
        if (first instanceof Value.Unknown || second instanceof Value.Unknown) {
            return first instanceof Value.Unknown ? first : second;
        }
        int steps = steps(first) + steps(second) + 1;
        if (steps > MAX_LINKER_STEPS) {
            throw Problems.of(MacroMessages.LIMIT, MAX_LINKER_STEPS, "operators in an expression for the linker");
        }
        return new Value.Computed(operator, asOperand(first), asOperand(second), steps);
    }

    private Value applyToConstants(Operator operator, Value left, Value right) {
        if (left instanceof Value.Text first && right instanceof Value.Text second) {
            if (operator == Operator.CONCATENATE) {
                return Strings.concatenate(first.value(), second.value());
            }
            if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
                return Value.of(first.equals(second) == (operator == Operator.EQUAL));
            }
        }
        if (left instanceof Value.Real || right instanceof Value.Real) {
            return operator.apply(real(left), real(right));
        }
        return new Value.Int(operator.apply(integer(left), integer(right)));
    }

    /** An address moved by a constant, or the relation of two addresses in one section; otherwise null. */
    private @Nullable Value applyToAddresses(Operator operator, Value left, Value right) {
        if (operator == Operator.ADD && left.isConstant() && right instanceof Value.Address) {
            return applyToAddresses(operator, right, left);
        }
        if (!(left instanceof Value.Address first)) {
            return null;
        }
        if (right.isConstant() && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
            return new Value.Address(first.symbol(), operator.apply(first.addend(), integer(right)));
        }
        if (!(right instanceof Value.Address second) || (operator != Operator.SUBTRACT && !operator.compares())) {
            return null;
        }
        Location from = first.symbol().location();
        Location to = second.symbol().location();
        if (from == null || to == null || !from.section().equals(to.section())) {
            return null;
        }
        if (from.pieces() == to.pieces()) {
            int unit = from.section().unit();
            return new Value.Int(
                    operator.apply(from.fixed() / unit + first.addend(), to.fixed() / unit + second.addend()));
        }
        if (!knowsOffset(from) || !knowsOffset(to)) {
            return new Value.Unknown(first.symbol());
        }
        return new Value.Int(operator.apply(from.units() + first.addend(), to.units() + second.addend()));
    }

    private boolean knowsOffset(Location location) {
        if (demanding && !location.section().knowsOffset(location)) {
            demanding = false;
            Layout.freeze(location.section(), this);
            demanding = true;
        }
        return location.section().knowsOffset(location);
    }

    /** A constant as an integer; any other value as it is. */
    public Value asOperand(Value value) {
        return value.isConstant() ? new Value.Int(integer(value)) : value;
    }

    private static boolean isForLinker(Value value) {
        return !value.isConstant() && !(value instanceof Value.Unknown);
    }

    private static int steps(Value value) {
        if (value instanceof Value.Part part) {
            return steps(part.whole()) + 1;
        }
        return value instanceof Value.Computed computed ? computed.steps() : 0;
    }
}
