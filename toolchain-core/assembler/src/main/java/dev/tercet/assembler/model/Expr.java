package dev.tercet.assembler.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An expression. The parser folds what is constant, so most are a {@link Value} from the start. */
public interface Expr {
    Value evaluate(Evaluator evaluator);

    /** The value of a symbol that may be defined later. */
    record Reference(Symbol symbol) implements Expr {
        @Override
        public Value evaluate(Evaluator evaluator) {
            return evaluator.valueOf(symbol);
        }
    }

    /** Two operands and an operator. The unary operators are written with these too. */
    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public Value evaluate(Evaluator evaluator) {
            Value first = evaluator.inner(left);
            if (operator.isDecidedBy(first)) {
                return Value.of(operator == Operator.LOGICAL_OR);
            }
            // Waiting for the right side too would make each of its definitions void all remembered values.
            return first instanceof Value.Unknown ? first : evaluator.apply(operator, first, evaluator.inner(right));
        }
    }

    /** A half of an address. */
    record Half(AddressPart part, Expr whole) implements Expr {
        @Override
        public Value evaluate(Evaluator evaluator) {
            Value value = evaluator.absolute(evaluator.inner(whole));
            if (value.isConstant()) {
                return new Value.Int(part.of(evaluator.integer(value)));
            }
            return value instanceof Value.Unknown ? value : new Value.Part(part, value);
        }
    }

    /** A built-in function of constants, which may have to wait for later definitions. */
    record Call(Function<List<Value>, Value> function, List<Expr> arguments) implements Expr {
        @Override
        public Value evaluate(Evaluator evaluator) {
            List<Value> values = new ArrayList<>();
            for (Expr argument : arguments) {
                Value value = evaluator.absolute(evaluator.inner(argument));
                if (value instanceof Value.Unknown) {
                    return value;
                }
                values.add(value);
            }
            return function.apply(values);
        }
    }
}
