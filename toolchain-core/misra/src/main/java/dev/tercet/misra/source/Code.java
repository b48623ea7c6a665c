package dev.tercet.misra.source;

import dev.tercet.cfront.check.Nodes;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Initializer;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.TranslationUnit;
import dev.tercet.cfront.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user's part of a translation unit, as flat lists that a rule can run through. */
public final class Code {
    public final TranslationUnit unit;
    public final Recording recording;
    public final List<Function> functions = new ArrayList<>();
    public final List<Site> statements = new ArrayList<>();
    /** Every expression, each after its operands. */
    public final List<Node> nodes = new ArrayList<>();

    private final IdentityHashMap<Expr, Node> roots = new IdentityHashMap<>();
    /** For each statement, the part of {@link #nodes} that lies in it. */
    private final IdentityHashMap<Stmt, int[]> extents = new IdentityHashMap<>();

    private final NodeBuilder builder = new NodeBuilder(nodes, this::visitInner);
    private @Nullable Site current;

    public Code(TranslationUnit unit, Recording recording) {
        this.unit = unit;
        this.recording = recording;
        for (Expr constant : recording.constants) {
            if (Recording.isUsers(constant.token().site()) && Nodes.isConstant(constant)) {
                add(constant, Node.Role.OTHER);
            }
        }
        for (Variable variable : unit.variables()) {
            if (variable.kind() == Variable.Kind.GLOBAL
                    && Recording.isUsers(variable.token().site())) {
                addInitializer(variable);
            }
        }
        for (Function function : unit.functions()) {
            if (function.isDefined() && Recording.isUsers(function.token().site())) {
                functions.add(function);
                builder.owner = function;
                visit(body(function), function);
            }
        }
    }

    public static Stmt.Block body(Function function) {
        return Objects.requireNonNull(function.definition()).body();
    }

    public static List<Variable> parameters(Function function) {
        return Objects.requireNonNull(function.definition()).parameters();
    }

    /** Those of the definitions, as against those of prototypes. */
    public Set<Symbol> definedParameters() {
        Set<Symbol> all = new HashSet<>();
        functions.forEach(function -> all.addAll(parameters(function)));
        return all;
    }

    /** The written form of a statement's or an initialiser's own expression. */
    public Node node(Expr full) {
        return Objects.requireNonNull(roots.get(full));
    }

    /** The values in a variable's initialiser. */
    public List<Node> initialValues(Variable variable) {
        Initializer initializer = variable.initializer();
        return initializer == null
                ? List.of()
                : initializer.entries().stream()
                        .map(entry -> node(entry.value()))
                        .toList();
    }

    /** Every expression in a statement, at any depth. */
    public List<Node> nodesIn(Stmt statement) {
        int[] extent = Objects.requireNonNull(extents.get(statement));
        return nodes.subList(extent[0], extent[1]);
    }

    private void add(@Nullable Expr expr, Node.Role role) {
        if (expr != null && !roots.containsKey(expr)) {
            Node node = builder.build(expr);
            node.role = role;
            roots.put(expr, node);
        }
    }

    private void addInitializer(Variable variable) {
        Initializer initializer = variable.initializer();
        if (initializer != null) {
            initializer.entries().forEach(entry -> add(entry.value(), Node.Role.INITIALIZER));
        }
    }

    private void visitInner(Stmt block) {
        if (builder.owner != null) {
            visit(block, builder.owner);
        }
    }

    private void visit(Stmt statement, Function function) {
        Site outer = current;
        current = Site.within(outer, statement, function);
        statements.add(current);
        int start = nodes.size();
        addExpressions(statement);
        for (Stmt child : Site.children(statement)) {
            visit(child, function);
        }
        extents.put(statement, new int[] {start, nodes.size()});
        current = outer;
    }

    private void addExpressions(Stmt statement) {
        if (statement instanceof Stmt.Evaluate evaluate) {
            add(evaluate.expression(), Node.Role.STATEMENT);
        } else if (statement instanceof Stmt.Declaration declaration) {
            addInitializer(declaration.variable());
        } else if (statement instanceof Stmt.If choice) {
            add(choice.condition(), Node.Role.CONDITION);
        } else if (statement instanceof Stmt.While loop) {
            add(loop.condition(), Node.Role.CONDITION);
        } else if (statement instanceof Stmt.DoWhile loop) {
            add(loop.condition(), Node.Role.CONDITION);
        } else if (statement instanceof Stmt.For loop) {
            add(loop.condition(), Node.Role.CONDITION);
            add(loop.step(), Node.Role.STATEMENT);
        } else if (statement instanceof Stmt.Switch choice) {
            add(choice.selector(), Node.Role.SELECTOR);
            choice.cases().forEach(each -> add(each.written(), Node.Role.OTHER));
        } else if (statement instanceof Stmt.Return exit) {
            add(exit.value(), Node.Role.RESULT);
        } else if (statement instanceof Stmt.ComputedGoto jump) {
            add(jump.address(), Node.Role.OTHER);
        } else if (statement instanceof Stmt.Asm assembly) {
            assembly.outputs().forEach(operand -> add(operand.value(), Node.Role.OTHER));
            assembly.inputs().forEach(operand -> add(operand.value(), Node.Role.OTHER));
        }
    }
}
