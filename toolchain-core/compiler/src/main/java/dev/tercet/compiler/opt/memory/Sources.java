package dev.tercet.compiler.opt.memory;

import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The values that an address may have been made from, by steps, choices and casts.
 *
 * @param values the address itself, and all that lead to it
 * @param complete false if the search gave up
 */
record Sources(List<Value> values, boolean complete) {
    private static final int MOST_VALUES = 48;

    static Sources of(Value address) {
        List<Value> values = new ArrayList<>(List.of(address));
        for (int i = 0; i < values.size(); i++) {
            for (Value input : values.get(i) instanceof Instruction made ? inputsOf(made) : List.<Value>of()) {
                Value source = input instanceof Address symbolic ? new Address(symbolic.symbol()) : input;
                if (!source.is(0) && !values.contains(source)) {
                    values.add(source);
                }
                if (values.size() > MOST_VALUES) {
                    return new Sources(values, false);
                }
            }
        }
        return new Sources(values, true);
    }

    private static List<Value> inputsOf(Instruction made) {
        return switch (made.op()) {
            case PHI -> made.operands();
            case SELECT -> made.operands().subList(1, made.operandCount());
            case PTR_ADD, BITCAST, CIRCULAR_BASE -> List.of(made.operand(0));
            case ADD, OR ->
                made.operands().stream()
                        .filter(operand -> operand instanceof Local || Pointer.isFar(operand))
                        .toList();
            case SUB, AND, XOR, INSERT ->
                made.operands().stream().filter(Local.class::isInstance).toList();
            default -> List.of();
        };
    }

    boolean mayMeet(Sources other) {
        return !complete || !other.complete || values.stream().anyMatch(other.values::contains);
    }

    /** Whether one of them is a number, or an object that was given its place by one. */
    boolean includeFixedAddress() {
        return values.stream()
                .anyMatch(value -> value instanceof Constant
                        || (value instanceof Address address
                                && address.symbol().placement().address().isPresent()));
    }
}
