package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.DeclarationErrors.BAD_RESULT;
import static dev.tercet.cfront.diag.DeclarationErrors.CONFLICTING_TYPES;
import static dev.tercet.cfront.diag.DeclarationErrors.INCOMPLETE_TYPE;
import static dev.tercet.cfront.diag.DeclarationErrors.QUALIFIER_NOT_ALLOWED;
import static dev.tercet.cfront.diag.DeclarationErrors.REDEFINED;
import static dev.tercet.cfront.diag.DeclarationErrors.SYSTEM_CALL_BODY;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.PragmaState;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Compatibility;
import dev.tercet.cfront.type.FunctionType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.List;

/** The start and the end of a function definition (C99 6.9.1). */
public final class Definitions {
    private final Checker checker;

    Definitions(Checker checker) {
        this.checker = checker;
    }

    /** The function type that a declarator derives. */
    public Type functionReturning(
            Token token, Type result, List<Variable> parameters, boolean variadic, boolean prototype) {
        Type checked = result;
        if (result.isArray() || result.isFunction()) {
            checked = checker.fail(token, BAD_RESULT, result).type();
        }
        List<Type> types = parameters.stream()
                .map(parameter -> parameter.type().unqualified())
                .toList();
        return new FunctionType(checked, types, variadic, prototype, false);
    }

    /** Old code leaves the type out of the definition of a function that it has declared as {@code void}. */
    public Declared withEarlierVoidResult(Declared declared) {
        if (checker.unit.linked(declared.name()) instanceof Function earlier
                && earlier.signature().result().isVoid()
                && declared.type().bare() instanceof FunctionType type) {
            return declared.withType(new FunctionType(
                    BasicType.VOID, type.parameters(), type.variadic(), type.hasPrototype(), type.stackParameters()));
        }
        return declared;
    }

    /**
     * Declares the function. Its body is read next, in a scope that has the parameters.
     *
     * @param named the parameters as the body sees them
     */
    public FunctionBody begin(Declared written, List<Variable> named) {
        FunctionType type = (FunctionType) written.type().bare();
        Declared declared = type.hasPrototype() ? written : written.withType(oldStyleType(written, type, named));
        if (written.storage() == Declared.Storage.TYPEDEF || written.storage().compareTo(Declared.Storage.AUTO) >= 0) {
            checker.report(
                    written.token(), QUALIFIER_NOT_ALLOWED, written.storage().keyword(), "a function definition");
        }
        Function function = (Function) checker.declarations.declareLinked(declared);
        if (function.isDefined() && !checker.unit.isOnlyForInlining(function)) {
            checker.reporter.conflict(declared.token(), function.token(), REDEFINED, declared.quoted());
        } else if (function.has(Attribute.SYSCALL)) {
            checker.report(declared.token(), SYSTEM_CALL_BODY, declared.name());
        } else if (function.signature().parameters().size() != named.size()) {
            checker.reporter.conflict(
                    declared.token(),
                    function.token(),
                    CONFLICTING_TYPES,
                    declared.name(),
                    declared.type(),
                    function.type());
        }
        if (!type.result().isComplete() && !type.result().isVoid()) {
            checker.report(declared.token(), INCOMPLETE_TYPE, "the result of " + declared.quoted(), type.result());
        }
        checker.unit.noteDefinition(function, declared);
        function.setPlace(declared.token(), checker.pragmas.current());
        if (function.pragmas().flag(PragmaState.Setting.FENV_ACCESS, false)) {
            function.attributes().put(Attribute.FENV_ACCESS, declared.token());
        }
        applyInlinePragma(function);
        FunctionBody body = new FunctionBody(checker, function, named);
        checker.setBody(body);
        return body;
    }

    /** Takes the parameters' types from an earlier prototype where that agrees with what is written. */
    private FunctionType oldStyleType(Declared declared, FunctionType type, List<Variable> named) {
        List<Type> passed = new ArrayList<>();
        FunctionType earlier =
                checker.unit.linked(declared.name()) instanceof Function known ? known.signature() : type;
        for (Variable parameter : named) {
            int index = passed.size();
            boolean asDeclared = earlier.hasPrototype()
                    && index < earlier.parameters().size()
                    && Compatibility.compatibleUnqualified(earlier.parameters().get(index), parameter.type());
            passed.add(
                    asDeclared ? parameter.type().unqualified() : checker.conversions.argumentType(parameter.type()));
        }
        return new FunctionType(type.result(), List.copyOf(passed), earlier.variadic(), false, type.stackParameters());
    }

    private void applyInlinePragma(Function function) {
        String mode = function.pragmas().text(PragmaState.Setting.INLINE).orElse("");
        boolean decided = function.has(Attribute.INLINE)
                || function.has(Attribute.NOINLINE)
                || function.has(Attribute.ALWAYS_INLINE);
        if (!decided && mode.equals("inline")) {
            function.attributes().put(Attribute.INLINE, function.token());
        } else if (!decided && mode.equals("noinline")) {
            function.attributes().put(Attribute.NOINLINE, function.token());
        }
    }

    /** Ends the definition, also if its body could not be read. */
    public void end() {
        checker.setBody(null);
    }
}
