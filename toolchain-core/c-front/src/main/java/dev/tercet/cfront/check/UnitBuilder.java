package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.DeclarationErrors.BAD_ALIAS;
import static dev.tercet.cfront.diag.DeclarationErrors.INCOMPLETE_TYPE;
import static dev.tercet.cfront.diag.DeclarationErrors.QUALIFIER_NOT_ALLOWED;
import static dev.tercet.cfront.diag.DeclarationErrors.REDEFINED;
import static dev.tercet.cfront.diag.Warnings.ASSUMED_ONE_ELEMENT;
import static dev.tercet.cfront.diag.Warnings.STATIC_NOT_DEFINED;

import dev.tercet.base.bypass.SiliconBug;
import dev.tercet.base.source.SourceFile;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Attributes;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.TranslationUnit;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.ArrayType;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.FunctionType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what the file declares, and settles at its end what only the whole file can tell. */
public final class UnitBuilder {
    private final Checker checker;
    private final Map<String, Symbol> linked = new HashMap<>();
    private final List<Function> functions = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();
    private final Set<String> externals = new LinkedHashSet<>();
    private final List<String> comments = new ArrayList<>();
    private final List<String> assembly = new ArrayList<>();
    private final Map<String, Token> weakNames = new HashMap<>();
    private final Map<Token, Token> aliases = new LinkedHashMap<>();
    private final Map<Symbol, @Nullable Symbol> aliasEnds = new HashMap<>();
    /** Functions whose type is a guess, from a call or a built-in. */
    private final Set<Symbol> provisional = new HashSet<>();

    private final Set<Function> declaredWithoutInline = new HashSet<>();
    private final Set<Function> declaredExternInline = new HashSet<>();
    private final Set<Function> definedExternInline = new HashSet<>();
    private final Set<SiliconBug> bypasses = EnumSet.noneOf(SiliconBug.class);
    private boolean mayContract = true;
    private boolean strictAliasing = true;
    private int unnamedCount;

    UnitBuilder(Checker checker) {
        this.checker = checker;
    }

    public void addExternal(String name) {
        externals.add(name);
    }

    public void forbidContraction() {
        mayContract = false;
    }

    public void allowAnyAlias() {
        strictAliasing = false;
    }

    public void addBypass(SiliconBug bug) {
        bypasses.add(bug);
    }

    public void addComment(String text) {
        comments.add(text);
    }

    public void addAssembly(String text) {
        assembly.add(text);
    }

    public void addWeak(Token name) {
        weakNames.put(name.text(), name);
        Symbol symbol = linked.get(name.text());
        if (symbol != null) {
            symbol.attributes().put(Attribute.WEAK, name);
        }
    }

    public void addAlias(Token name, Token target) {
        aliases.put(name, target);
    }

    void addType(Type type) {
        types.add(type);
    }

    /** The symbol with linkage that has this name, visible or not. */
    @Nullable
    Symbol linked(String name) {
        return linked.get(name);
    }

    Symbol addLinked(Token token, String name, Type type, Linkage linkage) {
        Symbol symbol;
        if (type.isFunction()) {
            Function function = new Function(name, token, type, linkage);
            Library.addKnownAttributes(function);
            functions.add(function);
            symbol = function;
        } else {
            Variable variable = new Variable(Variable.Kind.GLOBAL, name, token, type, linkage);
            variables.add(variable);
            symbol = variable;
        }
        symbol.setPlace(token, checker.pragmas.current());
        linked.put(name, symbol);
        Token weak = weakNames.get(name);
        if (weak != null) {
            symbol.attributes().put(Attribute.WEAK, weak);
        }
        return symbol;
    }

    /** The function of this name, declared with the given type if it is new; null if the name is an object's. */
    @Nullable
    Function libraryFunction(Token token, String name, FunctionType type) {
        Symbol symbol = linked.get(name);
        if (symbol == null) {
            symbol = addLinked(token, name, type, Linkage.EXTERNAL);
            provisional.add(symbol);
        }
        return symbol instanceof Function function ? function : null;
    }

    /** Whether the symbol's type was a guess until now. */
    boolean confirm(Symbol symbol) {
        return provisional.remove(symbol);
    }

    /** A static object that has no name outside its function, or none at all. */
    Variable unnamed(Variable.Kind kind, String label, Token token, Type type) {
        Variable variable =
                new Variable(kind, kind == Variable.Kind.STATIC_LOCAL ? label : "", token, type, Linkage.NONE);
        unnamedCount++;
        variable.attributes()
                .put(Attribute.LINK_NAME, new Attributes.Value(token, 0, "_" + unnamedCount + "_" + label));
        variable.setPlace(token, checker.pragmas.current());
        variables.add(variable);
        return variable;
    }

    /** Notes how a function is declared at file scope, which decides whether its definition is external. */
    void noteInline(Function function, Declared declared) {
        if (!declared.attributes().has(Attribute.INLINE)) {
            declaredWithoutInline.add(function);
        } else if (declared.storage() == Declared.Storage.EXTERN) {
            declaredExternInline.add(function);
        }
    }

    /** Notes how the latest definition of a function is written. */
    void noteDefinition(Function function, Declared declared) {
        if (declared.attributes().has(Attribute.INLINE) && declared.storage() == Declared.Storage.EXTERN) {
            definedExternInline.add(function);
        } else {
            definedExternInline.remove(function);
        }
    }

    /** Under GNU's older rule, an {@code extern inline} body serves only for inlining, and a real one may follow. */
    boolean isOnlyForInlining(Function function) {
        return function.has(Attribute.GNU_INLINE) && definedExternInline.contains(function);
    }

    public TranslationUnit finish(SourceFile source) {
        aliases.forEach(this::applyAlias);

        variables.removeIf(checker.placement::isBitAlias);
        variables.forEach(this::finishVariable);
        functions.forEach(this::finishFunction);
        variables.forEach(this::finishSymbol);
        functions.forEach(this::finishSymbol);
        checkLinkNames();
        externals.addAll(checker.formats.markers());
        return new TranslationUnit(
                source,
                List.copyOf(functions),
                List.copyOf(variables),
                List.copyOf(externals),
                List.copyOf(comments),
                List.copyOf(assembly),
                List.copyOf(types),
                List.copyOf(bypasses),
                mayContract,
                strictAliasing);
    }

    /** With assembler names, different symbols can claim the same one. */
    private void checkLinkNames() {
        List<Symbol> all = new ArrayList<>(functions);
        all.addAll(variables);
        Map<String, Symbol> owners = new HashMap<>();
        for (Symbol symbol : all) {
            boolean yields = symbol instanceof Function function && isOnlyForInlining(function);
            if ((symbol.isDefined() || symbol.has(Attribute.ALIAS)) && !yields) {
                Symbol other = owners.putIfAbsent(symbol.linkName(), symbol);
                // A symbol of the same name in C is left over from a conflict that has been reported.
                if (other != null && !other.name().equals(symbol.name())) {
                    checker.reporter.conflict(
                            symbol.token(), other.token(), REDEFINED, "the assembler name '" + symbol.linkName() + "'");
                }
            }
        }
    }

    private void applyAlias(Token name, Token targetName) {
        Symbol target = linked.get(targetName.text());
        Symbol symbol = linked.get(name.text());
        if (symbol == null) {
            symbol = addLinked(name, name.text(), target == null ? BasicType.INT : target.type(), Linkage.EXTERNAL);
        }
        symbol.attributes().put(Attribute.ALIAS, new Attributes.Value(targetName, 0, targetName.text()));
    }

    /** A tentative definition becomes a real one (C99 6.9.2). */
    private void finishVariable(Variable variable) {
        Type type = variable.type();
        if (variable.has(Attribute.ALIAS) && variable.initializer() == null) {
            variable.setDefined(false);
        }
        if (variable.isDefined()
                && !type.isComplete()
                && variable.initializer() == null
                && variable.kind() == Variable.Kind.GLOBAL) {
            if (type.isArray()) {
                checker.report(variable.token(), ASSUMED_ONE_ELEMENT, variable.name());
                variable.setType(new ArrayType(type.target(), 1));
            } else {
                checker.report(variable.token(), INCOMPLETE_TYPE, "'" + variable.name() + "'", type);
            }
        }
        checker.placement.finish(variable);
    }

    private void finishFunction(Function function) {
        if (function.linkage() == Linkage.INTERNAL && !function.isDefined() && !function.has(Attribute.ALIAS)) {
            if (function.isReferenced() && checker.reporter.errorCount() == 0) {
                checker.report(function.token(), STATIC_NOT_DEFINED, function.name());
            }
            function.setLinkage(Linkage.EXTERNAL);
        } else if (function.isDefined()
                && function.has(Attribute.INLINE)
                && !function.name().equals("main")) {
            boolean onlyInline = !declaredExternInline.contains(function) && !declaredWithoutInline.contains(function);
            if (function.has(Attribute.GNU_INLINE) ? isOnlyForInlining(function) : onlyInline) {
                function.setLinkage(Linkage.INTERNAL);
            }
        }
    }

    private void finishSymbol(Symbol symbol) {
        Attributes.Value alias = symbol.attributes().get(Attribute.ALIAS);
        if (alias != null) {
            resolveAlias(symbol, alias);
        }
        Attributes.Value weak = symbol.attributes().get(Attribute.WEAK);
        if (weak != null && symbol.linkage() == Linkage.INTERNAL && !symbol.has(Attribute.INLINE)) {
            checker.report(weak.token(), QUALIFIER_NOT_ALLOWED, "weak", "a static symbol");
        }
        if (symbol.has(Attribute.INTERRUPT) || symbol.has(Attribute.TRAP) || symbol.has(Attribute.PROTECT)) {
            symbol.attributes().put(Attribute.USED, symbol.token());
        }
        boolean exported = symbol.name().equals("main") || symbol.has(Attribute.USED) || weak != null;
        if (checker.dialect.allStatic() && symbol.linkage() == Linkage.EXTERNAL && symbol.isDefined() && !exported) {
            symbol.setLinkage(Linkage.INTERNAL);
        }
    }

    /** An alias of an alias becomes one of the definition behind it. */
    private void resolveAlias(Symbol symbol, Attributes.Value alias) {
        Symbol target = endOfAliases(symbol);
        if (symbol.isDefined()) {
            checker.report(alias.token(), BAD_ALIAS, symbol.name(), "it has a definition of its own");
        } else if (target == null || !target.isDefined()) {
            checker.report(alias.token(), BAD_ALIAS, symbol.name(), "this file does not define '" + alias.text() + "'");
        } else {
            target.attributes().put(Attribute.USED, alias.token());
            symbol.attributes().put(Attribute.ALIAS, new Attributes.Value(alias.token(), 0, target.linkName()));
        }
    }

    /** Where the chain of aliases from this symbol ends; null at an unknown name. Each link is followed only once. */
    private @Nullable Symbol endOfAliases(Symbol start) {
        Set<Symbol> passed = new HashSet<>();
        Symbol at = start;
        while (at != null && !at.isDefined() && !aliasEnds.containsKey(at) && passed.add(at)) {
            at = linked.get(at.attributes().text(Attribute.ALIAS).orElse(""));
        }
        Symbol end = aliasEnds.getOrDefault(at, at);
        passed.forEach(symbol -> aliasEnds.put(symbol, end));
        return end;
    }
}
