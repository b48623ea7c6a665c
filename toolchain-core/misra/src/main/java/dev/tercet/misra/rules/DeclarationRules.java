package dev.tercet.misra.rules;

import dev.tercet.cfront.check.Declared;
import dev.tercet.cfront.check.Occurrence;
import dev.tercet.cfront.check.Scopes;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Recording;
import dev.tercet.preprocessor.Token;
import java.util.Set;

/** Where and how objects and functions are declared. */
final class DeclarationRules extends Topic {
    DeclarationRules(Code code, Findings findings) {
        super(code, findings);
    }

    @Override
    void check() {
        for (Occurrence occurrence : code.recording.occurrences) {
            Symbol symbol = occurrence.symbol();
            if (symbol != null && symbol.linkage() != Linkage.NONE) {
                linked(occurrence, symbol);
            }
        }
        Set<Symbol> defined = code.definedParameters();
        for (Recording.Hiding hiding : code.recording.hidings) {
            Symbol inner = hiding.inner() instanceof Scopes.OfSymbol named ? named.symbol() : null;
            boolean same = hiding.outer() instanceof Scopes.OfSymbol named && named.symbol() == inner;
            boolean inPrototype = inner instanceof Variable variable
                    && variable.kind() == Variable.Kind.PARAMETER
                    && !defined.contains(inner);
            if (!same && !inPrototype) {
                findings.at(
                        "5.2",
                        hiding.inner().token(),
                        quote(hiding.inner().token()) + " hides a name of an outer scope");
            }
        }
    }

    private void linked(Occurrence occurrence, Symbol symbol) {
        Token token = occurrence.token();
        Declared.Storage storage = occurrence.declared().storage();
        boolean definition = occurrence.role() == Occurrence.Role.DEFINITION;
        Token.Origin origin = token.site().origin();
        boolean inHeader = origin.includedAt() != null && !origin.name().endsWith(".c");
        if (inHeader
                && (definition
                        || (symbol instanceof Variable
                                && (storage != Declared.Storage.EXTERN
                                        || (symbol.isDefined() && symbol.token().equals(token)))))) {
            findings.at("8.5", token, quote(token) + " is defined in a header");
        }
        if (symbol instanceof Function && !definition && occurrence.owner() != null) {
            findings.inText("8.6", token, "the function " + quote(token) + " is declared inside a block");
        }
        if (symbol.linkage() == Linkage.INTERNAL
                && storage != Declared.Storage.STATIC
                && !occurrence.declared().attributes().has(Attribute.INLINE)) {
            findings.at(
                    "8.11", token, quote(token) + " has internal linkage, but this declaration does not say 'static'");
        }
        boolean initializedHere = symbol instanceof Variable variable
                && variable.initializer() != null
                && symbol.token().equals(token);
        if (symbol.linkage() == Linkage.EXTERNAL
                && occurrence.type().isArray()
                && !occurrence.type().isComplete()
                && !initializedHere) {
            findings.at("8.12", token, "the array " + quote(token) + " has no length");
        }
    }
}
