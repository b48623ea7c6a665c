package dev.tercet.misra.program;

import dev.tercet.base.diag.Position;
import dev.tercet.base.source.SourceText;
import dev.tercet.cfront.check.Occurrence;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.EnumType;
import dev.tercet.cfront.type.RecordType;
import dev.tercet.cfront.type.Type;
import dev.tercet.misra.model.Name;
import dev.tercet.misra.model.Use;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Node;
import dev.tercet.misra.source.Recording;
import dev.tercet.misra.source.Site;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Extracts from one file what the whole-program rules need. */
public final class Facts {
    private Facts() {}

    /** The user's declarations: objects, functions, typedefs and members, then tags and enumerators, then labels. */
    public static List<Name> names(Code code) {
        List<Name> names = new ArrayList<>();
        Set<Symbol> parameters = code.definedParameters();
        for (Occurrence occurrence : code.recording.occurrences) {
            Symbol symbol = occurrence.symbol();
            if (occurrence.role() == Occurrence.Role.TYPE_NAME
                    || (occurrence.role() == Occurrence.Role.PARAMETER && !parameters.contains(symbol))) {
                continue;
            }
            if (symbol == null) {
                add(
                        names,
                        occurrence.token(),
                        occurrence.declared().name(),
                        occurrence.role() == Occurrence.Role.DECLARATION ? Name.Kind.TYPEDEF : Name.Kind.MEMBER);
            } else if (Recording.isUsers(occurrence.token())) {
                boolean defines = symbol.isDefined()
                        && symbol.token().position().equals(occurrence.token().position());
                String type = symbol.linkage() == Linkage.EXTERNAL ? Signatures.of(symbol.type()) : "";
                names.add(new Name(
                        SourceText.toUnicode(symbol.name()),
                        kindOf(symbol),
                        symbol.linkage(),
                        defines,
                        symbol.linkage() == Linkage.NONE
                                ? place(occurrence.token())
                                : occurrence.token().position(),
                        type));
            }
        }
        for (Type type : code.unit.types()) {
            if (type instanceof RecordType record && record.tag() != null && record.isComplete()) {
                add(names, record.token(), record.token().text(), Name.Kind.TAG);
            } else if (type instanceof EnumType enumeration && enumeration.isComplete()) {
                add(names, enumeration.token(), Objects.requireNonNullElse(enumeration.tag(), ""), Name.Kind.TAG);
                enumeration.enumerators().forEach(each -> add(names, each.token(), each.name(), Name.Kind.ENUMERATOR));
            }
        }
        for (Site site : code.statements) {
            if (site.statement() instanceof Stmt.Labeled labeled
                    && !labeled.label().belongsToSwitch()) {
                add(names, labeled.token(), labeled.label().name(), Name.Kind.LABEL);
            }
        }
        return names;
    }

    private static void add(List<Name> names, Token token, String text, Name.Kind kind) {

        if (!text.isEmpty() && Recording.isUsers(token)) {
            names.add(new Name(SourceText.toUnicode(text), kind, Linkage.NONE, true, place(token), ""));
        }
    }

    /** A local that a macro declares is one declaration, however often the macro is used. */
    private static Position place(Token token) {
        return token.spelling();
    }

    private static Name.Kind kindOf(Symbol symbol) {
        if (symbol instanceof Variable variable) {
            return variable.isStatic() ? Name.Kind.STATIC_OBJECT : Name.Kind.LOCAL;
        }
        boolean entry = symbol.name().equals("main")
                || Stream.of(Attribute.INTERRUPT, Attribute.TRAP, Attribute.USED, Attribute.PROTECT)
                        .anyMatch(symbol::has);
        return entry ? Name.Kind.ENTRY : Name.Kind.FUNCTION;
    }

    /** Each pair of user and target once as a call and once otherwise. */
    public static List<Use> uses(Code code) {
        Map<String, Use> uses = new LinkedHashMap<>();
        for (Node node : code.nodes) {
            Symbol target = node.expr instanceof Expr.FunctionRef named ? named.function() : node.variable();
            if (target != null && target.linkage() != Linkage.NONE) {
                Node parent = node.parent();
                boolean call =
                        parent != null && parent.callee() == target && parent.first() == node && node.isEvaluated();
                String user = node.owner == null ? "" : SourceText.toUnicode(node.owner.name());
                uses.computeIfAbsent(
                        user + (call ? "(" : " ") + target.name(),
                        key -> new Use(
                                user,
                                SourceText.toUnicode(target.name()),
                                call,
                                node.token().position()));
            }
        }
        return List.copyOf(uses.values());
    }
}
