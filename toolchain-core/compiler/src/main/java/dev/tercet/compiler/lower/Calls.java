package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Type.VOID;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.type.Type;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Tuning;
import dev.tercet.compiler.ir.Value;
import dev.tercet.isa.Core;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a call. */
final class Calls {
    /** These keep values in registers and spill slots for long, which a second return would find overwritten. */
    private static final String UNSAFE_WITH_SETJMP = "[cilos]";

    private final FunctionLowering function;
    private final Expressions expressions;
    private final Builder code;

    Calls(FunctionLowering function, Expressions expressions) {
        this.function = function;
        this.expressions = expressions;
        this.code = function.code;
    }

    /** A record result goes to the given place. */
    Value lower(Expr.Call node, @Nullable Place result) {
        Function named = node.function();
        Value callee = named == null ? expressions.value(node.callee()) : function.symbols.addressOf(named);
        List<Value> arguments = new ArrayList<>();
        Core core = function.symbols.core();
        if (result != null && Representation.needsResultArea(node.type(), core)) {
            arguments.add(result.address());
        }
        List<Type> types = new ArrayList<>();
        for (Expr argument : node.arguments()) {
            Type type = argument.type();
            arguments.add(type.isRecord() ? record(expressions.place(argument)) : expressions.value(argument));
            types.add(type.isRecord() ? type.bare() : type);
        }
        function.at(node.token());
        Value value = code.call(callee, Representation.signatureOf(node.signature(), types, core), arguments);
        if (result != null && value.type() != VOID) {
            RegisterRecords.store(function, result, value);
        }
        if (named != null && named.has(Attribute.RETURNS_TWICE)) {
            code.function().add(Trait.CALLS_SETJMP);
            Tuning tuning = code.function().tuning();
            code.function().setTuning(tuning.withLetters(tuning.letters().replaceAll(UNSAFE_WITH_SETJMP, "")));
        }
        if (named != null && named.has(Attribute.NORETURN)) {
            code.emit(Op.UNREACHABLE, VOID, null);
            function.startUnreachable();
        }
        return result == null ? value : result.address();
    }

    private Value record(Place place) {
        Type type = place.type().bare();
        if (Representation.fitsRegisters(type)) {
            return RegisterRecords.load(function, place);
        }
        if (place.alignment() >= type.alignment() && !place.isVolatile()) {
            return place.address();
        }
        Place copy = function.temporary(type);
        function.places.copy(copy, place, place.size());
        return copy.address();
    }
}
