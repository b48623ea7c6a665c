package dev.tercet.misra.rules;

import dev.tercet.cfront.check.Occurrence;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.Member;
import dev.tercet.cfront.type.RecordType;
import dev.tercet.cfront.type.Type;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Node;
import dev.tercet.misra.source.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pointer arithmetic, the lifetime of what is pointed to, and storage that overlaps. */
final class PointerRules extends Topic {
    private record Face(Function function, Variable union) {}

    /** Whether a function first used a union as a floating value. */
    private final Map<Face, Boolean> faces = new HashMap<>();

    private final Set<Variable> arrayParameters = new HashSet<>();
    /** The pointers through which something may be changed, or which are handed on. */
    private final Set<Variable> writable = new HashSet<>();
    /** The operands of a long chain all ask about the same nodes above them. */
    private final Map<Node, Boolean> leadsToStore = new HashMap<>();
    /** For a local pointer that is set only once, what it points into. */
    private final Map<Variable, Node> soleValues = new HashMap<>();

    PointerRules(Code code, Findings findings) {
        super(code, findings);
    }

    @Override
    void check() {
        for (Occurrence occurrence : code.recording.occurrences) {
            if (occurrence.symbol() instanceof Variable variable
                    && occurrence.type().isArray()) {
                arrayParameters.add(variable);
            }
            boolean object = occurrence.symbol() instanceof Variable || occurrence.role() == Occurrence.Role.MEMBER;
            Type type = occurrence.type();
            if (object && type.isPointer() && type.target().isFunction() && !type.isConst()) {
                findings.at(
                        "104",
                        occurrence.token(),
                        occurrence.declared().quoted() + " is a function pointer that is not const");
            }
        }
        findSoleValues();
        Set<Function> addressed = new HashSet<>();
        for (Node node : code.nodes) {
            expression(node);
            Node parent = node.parent();
            if (node.expr instanceof Expr.FunctionRef named
                    && (parent == null || parent.callee() != named.function())) {
                addressed.add(named.function());
            }
        }
        // A function whose address is taken has its signature from the pointer's type.
        code.functions.stream()
                .filter(function ->
                        !addressed.contains(function) && !function.name().equals("main"))
                .forEach(this::readOnlyParameters);
    }

    private void findSoleValues() {
        for (Site site : code.statements) {
            if (site.statement() instanceof Stmt.Declaration declaration
                    && declaration.variable().type().isPointer()
                    && !declaration.variable().isAddressTaken()) {
                code.initialValues(declaration.variable())
                        .forEach(value -> soleValues.put(declaration.variable(), value));
            }
        }
        code.nodes.stream().filter(Node::isStoredTo).forEach(target -> soleValues.remove(target.variable()));
    }

    /** The pointer's value as far as the text shows it. */
    private Node origin(Node pointer) {
        return soleValues.getOrDefault(pointer.variable(), pointer);
    }

    private void expression(Node node) {
        Variable variable = node.variable();
        if (variable != null && variable.type().isPointer() && node.isEvaluated() && mayWriteThrough(node)) {
            writable.add(variable);
        }
        switch (node.kind) {
            case SUBSCRIPT -> {
                if (!node.first().type().isArray()
                        && !arrayParameters.contains(node.first().variable())) {
                    findings.at("17.4", node.token(), "a pointer, not an array, is indexed");
                }
                withinArray(node);
            }
            case POINTER_ADD, STEP, COMPOUND_ASSIGN -> {
                if (node.type().isPointer()) {
                    findings.at("17.4", node.token(), quote(node.operator()) + " moves a pointer");
                    findings.at("101", node.token(), quote(node.operator()) + " moves a pointer");
                    withinArray(node);
                }
            }
            case POINTER_DIFFERENCE -> {
                findings.at("17.4", node.token(), "pointers are subtracted");
                findings.at("101", node.token(), "pointers are subtracted");
                sameObject("17.2", node);
            }
            case BINARY -> {
                if (node.first().converted.isPointer()
                        && (node.operator().startsWith("<") || node.operator().startsWith(">"))) {
                    sameObject("17.3", node);
                }
            }
            case ASSIGN -> assignment(node);
            case MEMBER -> unionMember(node);
            default -> {}
        }
        if (node.role() == Node.Role.RESULT && node.converted.isPointer() && automatic(node) != null) {
            findings.at(
                    "17.6", node.token(), "the address of the automatic " + quote(automatic(node)) + " is returned");
        }
    }

    private void withinArray(Node node) {
        Node pointer = origin(node.first());
        if (pointer.kind == Node.Kind.ADDRESS
                && pointer.first().kind != Node.Kind.SUBSCRIPT
                && pointer.first().object() != null
                && !node.last().isZero()) {
            findings.at("17.1", node.token(), "this pointer does not point into an array");
        }
    }

    private void sameObject(String check, Node node) {
        Variable left = origin(node.first()).pointee();
        Variable right = origin(node.last()).pointee();
        if (left != null && right != null && left != right) {
            findings.at(check, node.token(), "the operands point into " + quote(left) + " and " + quote(right));
        }
    }

    private @Nullable Variable automatic(Node pointer) {
        Variable object = origin(pointer).pointee();
        return object == null || object.isStatic() ? null : object;
    }

    private void assignment(Node node) {
        Variable target = node.first().object();
        Variable pointee = node.type().isPointer() ? automatic(node.last()) : null;
        if (pointee != null && (target == null ? isThroughParameter(node.first()) : target.isStatic())) {
            findings.at(
                    "17.6",
                    node.token(),
                    "the address of the automatic " + quote(pointee) + " is stored where it outlives it");
        }
        Node written = unionAccess(node.first());
        Node read = unionAccess(node.last());
        if (written != null
                && read != null
                && target != null
                && target == node.last().object()
                && written.first().type().equals(read.first().type())
                && !member(written).equals(member(read))) {
            findings.at("18.2", node.token(), "one member of a union is assigned to another");
        }
    }

    private static boolean isThroughParameter(Node target) {
        Node at = target;
        while (at.kind == Node.Kind.MEMBER || at.kind == Node.Kind.SUBSCRIPT || at.kind == Node.Kind.DEREFERENCE) {
            at = at.first();
        }
        Variable base = at.variable();
        return base != null && (base.kind() == Variable.Kind.PARAMETER || base.isStatic());
    }

    private static Member member(Node access) {
        return ((Expr.MemberAccess) access.expr).member();
    }

    private static @Nullable Node unionAccess(Node lvalue) {
        if (lvalue.kind != Node.Kind.MEMBER) {
            return null;
        }
        return lvalue.first().type().bare() instanceof RecordType record && record.isUnion()
                ? lvalue
                : unionAccess(lvalue.first());
    }

    /** Only a function that uses both faces of such a union is taken to reinterpret. */
    private void unionMember(Node node) {
        if (node.owner != null
                && node.first().type().bare() instanceof RecordType record
                && record.isUnion()
                && node.first().object() != null) {
            Boolean floating = faces.putIfAbsent(
                    new Face(node.owner, Objects.requireNonNull(node.first().object())),
                    node.type().isFloating());
            if (floating != null && floating != node.type().isFloating()) {
                findings.at("12.12", node.token(), "a union is used both as a floating value and as its bits");
            }
        }
    }

    /** Whether the value of this pointer, or the lvalue that it leads to, can end in a store. */
    private boolean mayWriteThrough(Node pointer) {
        Boolean known = leadsToStore.get(pointer);
        if (known == null) {
            known = followUse(pointer);
            leadsToStore.put(pointer, known);
        }
        return known;
    }

    private boolean followUse(Node pointer) {
        Node parent = pointer.parent();
        if (parent == null) {
            return pointer.role() != Node.Role.CONDITION
                    && pointer.role() != Node.Role.STATEMENT
                    && isMutable(pointer.converted);
        }
        return switch (parent.kind) {
            case DEREFERENCE, SUBSCRIPT -> mayChange(parent);
            case POINTER_ADD, STEP, COMPOUND_ASSIGN, CONDITIONAL, COMMA -> mayWriteThrough(parent);
            case BINARY, LOGICAL, UNARY, POINTER_DIFFERENCE -> false;
            case CAST -> !parent.type().isVoid() && isMutable(parent.type());
            default -> !pointer.isStoredTo() && isMutable(pointer.converted);
        };
    }

    private boolean mayChange(Node lvalue) {
        Node parent = lvalue.parent();
        if (lvalue.type().isArray()) {
            return mayWriteThrough(lvalue);
        } else if (parent == null) {
            return lvalue.role() == Node.Role.OTHER;
        } else if (parent.kind == Node.Kind.ADDRESS) {
            return mayWriteThrough(parent);
        }
        return parent.kind == Node.Kind.MEMBER ? mayChange(parent) : lvalue.isStoredTo();
    }

    private static boolean isMutable(Type type) {
        return !type.isPointer() || !type.target().isConst();
    }

    private void readOnlyParameters(Function function) {
        for (Variable parameter : Code.parameters(function)) {
            Type type = parameter.type();
            if (type.isPointer()
                    && isMutable(type)
                    && !type.target().isFunction()
                    && parameter.isReferenced()
                    && !writable.contains(parameter)) {
                findings.at("16.7", parameter.token(), quote(parameter) + " could point to const");
            }
        }
    }
}
