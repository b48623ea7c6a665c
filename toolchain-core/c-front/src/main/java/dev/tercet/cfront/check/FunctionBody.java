package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.DeclarationErrors.INCOMPLETE_TYPE;
import static dev.tercet.cfront.diag.DeclarationErrors.REDEFINED;
import static dev.tercet.cfront.diag.SyntaxErrors.JUMP_INTO_SCOPE;
import static dev.tercet.cfront.diag.SyntaxErrors.UNDEFINED_LABEL;
import static dev.tercet.cfront.diag.Warnings.DANGLING_RESULT;
import static dev.tercet.cfront.diag.Warnings.VALUE_IN_VOID_FUNCTION;

import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Initializer;
import dev.tercet.cfront.tree.Label;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Compatibility;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The function that is being read: its parameters, its labels and the rules for jumps (C99 6.8.6). */
public final class FunctionBody {
    /** A region that no jump may enter: the scope of a variable-length array, or a statement expression. */
    public static final class Barrier {
        private final String what;
        private final @Nullable Barrier outer;

        private Barrier(String what, @Nullable Barrier outer) {
            this.what = what;
            this.outer = outer;
        }
    }

    private static final class Target {
        final Label label;
        final Token firstMention;

        @Nullable
        Token definition;

        @Nullable
        Barrier barrier;

        Target(Token name) {
            label = new Label(name.text());
            firstMention = name;
        }
    }

    private record Jump(
            Token token, Target target, @Nullable Barrier barrier) {}

    private final Checker checker;
    private final Function function;
    private final List<Variable> parameters = new ArrayList<>();
    private final List<Stmt> prologue = new ArrayList<>();
    private final Map<String, Target> functionLabels = new HashMap<>();
    private final Names<Target> localLabels = new Names<>();
    private final List<Target> targets = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final Set<Label> addressed = new LinkedHashSet<>();
    private @Nullable Barrier barrier;

    FunctionBody(Checker checker, Function function, List<Variable> named) {
        this.checker = checker;
        this.function = function;
        List<Type> passed = function.signature().parameters();
        for (Variable parameter : named) {
            receive(parameter, parameters.size() < passed.size() ? passed.get(parameters.size()) : parameter.type());
        }
    }

    /** An old-style parameter arrives promoted, and is converted on entry. */
    private void receive(Variable parameter, Type passed) {
        Token token = parameter.token();
        if (parameter.name().isEmpty() && !passed.isError()) {
            checker.reporter.requireGnu(token, "a parameter without a name in a definition");
        }
        if (!parameter.type().isComplete()) {
            parameter.setType(checker.fail(token, INCOMPLETE_TYPE, "'" + parameter.name() + "'", parameter.type())
                    .type());
        }
        if (Compatibility.compatibleUnqualified(parameter.type(), passed)) {
            parameters.add(parameter);
            return;
        }
        Variable incoming = new Variable(Variable.Kind.PARAMETER, "", token, passed, Linkage.NONE);
        parameters.add(incoming);
        checker.locals().add(parameter);
        Type type = parameter.type().unqualified();
        Expr value = checker.conversions.convert(Nodes.reference(token, incoming), type);
        parameter.setInitializer(new Initializer(type.size(), List.of(new Initializer.Entry(0, type, null, value))));
        prologue.add(new Stmt.Declaration(token, parameter));
    }

    public Function function() {
        return function;
    }

    /** Parses a block; its barriers and its local labels end with it. */
    public <T> T inBlock(Supplier<T> parser) {
        Barrier outer = barrier;
        localLabels.enter();
        try {
            return parser.get();
        } finally {
            localLabels.leave();
            barrier = outer;
        }
    }

    /** Forbids jumps from outside into the rest of the block. */
    public void raiseBarrier(String what) {
        barrier = new Barrier(what, barrier);
    }

    public @Nullable Barrier barrier() {
        return barrier;
    }

    /** Checks that a jump from one place may reach the other. */
    public void checkJump(Token token, @Nullable Barrier from, @Nullable Barrier to) {
        Barrier around = from;
        while (around != null && !around.equals(to)) {
            around = around.outer;
        }
        if (to != null && around == null) {
            checker.report(token, JUMP_INTO_SCOPE, to.what);
        }
    }

    /** GNU's {@code __label__}. */
    public void declareLocalLabel(Token name) {
        Target target = new Target(name);
        localLabels.bind(name.text(), target);
    }

    public Label defineLabel(Token name) {
        Target target = target(name);
        Token earlier = target.definition;
        if (earlier != null) {
            checker.reporter.conflict(name, earlier, REDEFINED, "label '" + name.text() + "'");
        }
        target.definition = name;
        target.barrier = barrier;
        return target.label;
    }

    public Stmt jump(Token token, Token name) {
        Target target = target(name);
        jumps.add(new Jump(name, target, barrier));
        targets.add(target);
        return new Stmt.Goto(token, target.label);
    }

    public Expr labelAddress(Token token, Token name) {
        checker.reporter.requireGnu(token, "the address of a label");
        Target target = target(name);
        addressed.add(target.label);
        targets.add(target);
        return new Expr.LabelAddress(token, new PointerType(BasicType.VOID), target.label);
    }

    private Target target(Token name) {
        Target local = localLabels.find(name.text());
        return local != null ? local : functionLabels.computeIfAbsent(name.text(), key -> new Target(name));
    }

    public Stmt returnStatement(Token token, @Nullable Expr value) {
        Type result = function.signature().result();
        if (value == null) {
            return new Stmt.Return(token, null);
        } else if (!result.isVoid()) {
            warnIfDangling(value, result);
            return new Stmt.Return(token, checker.assignments.convert(value, result, "the return statement"));
        } else if (!value.type().isVoid() && !value.type().isError()) {
            checker.report(token, VALUE_IN_VOID_FUNCTION, function.name());
        }
        return new Stmt.Return(token, checker.conversions.convert(checker.conversions.value(value), BasicType.VOID));
    }

    private void warnIfDangling(Expr value, Type result) {
        Variable object = null;
        if (value.plain() instanceof Expr.AddressOf address) {
            object = Nodes.rootVariable(address.operand());
        } else if (value.type().isArray()) {
            object = Nodes.rootVariable(value);
        }
        if (object != null && !object.isStatic() && result.isPointer()) {
            checker.report(value.token(), DANGLING_RESULT, function.name());
        }
    }

    /**
     * Defines the function.
     *
     * @param sizes the computations that the parameters' variable-length arrays need
     */
    public void finish(List<Expr> sizes, Stmt.Block block, boolean intact) {
        for (Target target : new LinkedHashSet<>(targets)) {
            if (target.definition == null && intact) {
                String name = target.label.name();
                checker.report(target.firstMention, UNDEFINED_LABEL, name, checker.hint(name, this::definedLabels));
            }
        }
        jumps.forEach(jump -> checkJump(jump.token(), jump.barrier(), jump.target().barrier));
        List<Stmt> statements = new ArrayList<>(prologue);
        sizes.forEach(size -> statements.add(new Stmt.Evaluate(size.token(), size)));
        statements.addAll(block.statements());
        Stmt.Block whole = new Stmt.Block(block.token(), List.copyOf(statements), block.end());
        function.define(new Function.Definition(
                List.copyOf(parameters), List.copyOf(checker.locals()), List.copyOf(addressed), whole));
    }

    private List<String> definedLabels() {
        return functionLabels.values().stream()
                .filter(target -> target.definition != null)
                .map(target -> target.label.name())
                .toList();
    }
}
