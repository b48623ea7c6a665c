package dev.tercet.misra.flow;

import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Node;
import dev.tercet.misra.source.Site;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a function's statements once. A loop forgets, on entry, every variable that it changes, and a label forgets
 * all, so that what is known holds on every path and no fixed point is needed.
 */
public final class StatementFlow {
    /** A loop or a switch, with the states that leave it. */
    private static final class Exits {
        final @Nullable State selected;
        State breaks = State.unreachable(true);
        State continues = State.unreachable(true);

        Exits(@Nullable State selected) {
            this.selected = selected;
        }
    }

    private final Code code;
    private final Findings findings;
    private final ExpressionFlow expressions;
    private final Deque<Exits> enclosing = new ArrayDeque<>();
    /** The loops that a jump can enter from outside. */
    private final Set<Stmt> entered = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean needsResult;

    private StatementFlow(Code code, Findings findings) {
        this.code = code;
        this.findings = findings;
        this.expressions = new ExpressionFlow(findings);
    }

    public static void check(Code code, Findings findings) {
        StatementFlow flow = new StatementFlow(code, findings);
        code.statements.forEach(flow::noteEntries);
        for (Function function : code.functions) {
            flow.needsResult = !function.signature().result().isVoid();
            Stmt.Block body = Code.body(function);
            if (flow.follow(body, new State()).reachable && flow.needsResult) {
                findings.at("16.8", body.end(), "'" + function + "' can end here without a result");
            }
        }
    }

    private void noteEntries(Site site) {
        if (site.statement() instanceof Stmt.Labeled labeled) {
            for (Site at = site.breakable(); at != null; at = at.breakable()) {
                if (labeled.label().belongsToSwitch() && at.statement() instanceof Stmt.Switch) {
                    return;
                } else if (Site.isLoop(at.statement())) {
                    entered.add(at.statement());
                }
            }
        }
    }

    private State follow(Stmt statement, State entry) {
        State state = entered.contains(statement) ? new State() : entry;
        if (!state.reachable && !state.excused && isExecutable(statement)) {
            findings.at("14.1", statement.token(), "this code can never run");
            state.excused = true;
        }
        if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                state = follow(inner, state);
            }
            return state;
        } else if (statement instanceof Stmt.If choice) {
            ExpressionFlow.Outcome outcome = expressions.branch(code.node(choice.condition()), state);
            Stmt otherwise = choice.whenFalse();
            State first = follow(choice.whenTrue(), outcome.whenTrue());
            return first.join(otherwise == null ? outcome.whenFalse() : follow(otherwise, outcome.whenFalse()));
        } else if (Site.isLoop(statement)) {
            return loop(statement, state);
        } else if (statement instanceof Stmt.Switch choice) {
            expressions.evaluate(code.node(choice.selector()), state);
            Exits exits = new Exits(state);
            State after = inside(exits, choice.body(), State.unreachable(!state.reachable))
                    .join(exits.breaks);
            return choice.defaultLabel() == null ? after.join(state) : after;
        } else if (statement instanceof Stmt.Labeled labeled) {
            State selected = enclosing.stream()
                    .map(exits -> exits.selected)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(state);
            return follow(
                    labeled.statement(), labeled.label().belongsToSwitch() ? state.join(selected.copy()) : new State());
        }
        return simple(statement, state);
    }

    private static boolean isExecutable(Stmt statement) {
        if (statement instanceof Stmt.Declaration declaration) {
            return !declaration.variable().isStatic() && declaration.variable().initializer() != null;
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            return evaluate.expression() != null;
        }
        return !(statement instanceof Stmt.Block || statement instanceof Stmt.Labeled);
    }

    private State simple(Stmt statement, State state) {
        if (statement instanceof Stmt.Evaluate evaluate) {
            evaluate(evaluate.expression(), state);
            return state;
        } else if (statement instanceof Stmt.Declaration declaration) {
            state.set(declaration.variable(), Range.ANY);
            for (Node value : code.initialValues(declaration.variable())) {
                state.set(declaration.variable(), expressions.evaluate(value, state));
            }
            return state;
        } else if (statement instanceof Stmt.Asm) {
            state.known.clear();
            return state;
        }
        State after = State.unreachable(!state.reachable);
        if (statement instanceof Stmt.Return exit) {
            evaluate(exit.value(), state);
            if (exit.value() == null && needsResult) {
                findings.at("16.8", exit.token(), "this 'return' has no value");
            }
        } else if (statement instanceof Stmt.Break) {
            enclosing.element().breaks = enclosing.element().breaks.join(state);
        } else if (statement instanceof Stmt.Continue) {
            Exits loop = enclosing.stream()
                    .filter(exits -> exits.selected == null)
                    .findFirst()
                    .orElseThrow();
            loop.continues = loop.continues.join(state);
        }
        return after;
    }

    private void evaluate(@Nullable Expr expression, State state) {
        if (expression != null) {
            expressions.evaluate(code.node(expression), state);
        }
    }

    private State loop(Stmt loop, State entry) {
        State state = entry;
        if (loop instanceof Stmt.For counted) {
            for (Stmt start : counted.start()) {
                state = follow(start, state);
            }
        }
        forgetChanged(loop, state);
        Exits exits = new Exits(null);
        if (loop instanceof Stmt.DoWhile repeated) {
            State end = inside(exits, repeated.body(), state).join(exits.continues);
            return test(repeated.condition(), end).whenFalse().join(exits.breaks);
        }
        ExpressionFlow.Outcome outcome =
                test(loop instanceof Stmt.For counted ? counted.condition() : ((Stmt.While) loop).condition(), state);
        List<Stmt> children = Site.children(loop);
        State end = inside(exits, children.get(children.size() - 1), outcome.whenTrue())
                .join(exits.continues);
        evaluate(loop instanceof Stmt.For counted ? counted.step() : null, end);
        return outcome.whenFalse().join(exits.breaks);
    }

    private void forgetChanged(Stmt loop, State state) {
        for (Node node : code.nodesIn(loop)) {
            if (node.isStoredTo() || node.role() == Node.Role.OTHER) {
                state.known.remove(node.variable());
            }
        }
        if (entered.contains(loop)) {
            state.known.clear();
        }
    }

    /** A loop's literal condition, as in {@code while (1)} and {@code do ... while (0)}, is meant. */
    private ExpressionFlow.Outcome test(@Nullable Expr condition, State state) {
        Node node = condition == null ? null : code.node(condition);
        if (node != null && (node.value == null || node.isComparison())) {
            return expressions.branch(node, state);
        }
        State never = State.unreachable(!state.reachable && state.excused);
        return node != null && node.isZero()
                ? new ExpressionFlow.Outcome(never, state)
                : new ExpressionFlow.Outcome(state, never);
    }

    private State inside(Exits exits, Stmt body, State entry) {
        enclosing.push(exits);
        State end = follow(body, entry);
        enclosing.pop();
        return end;
    }
}
