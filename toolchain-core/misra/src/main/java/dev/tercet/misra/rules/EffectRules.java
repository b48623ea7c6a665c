package dev.tercet.misra.rules;

import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Node;
import dev.tercet.misra.source.SideEffects;
import dev.tercet.misra.source.Site;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Side effects, and the order in which operands are evaluated. */
final class EffectRules extends Topic {
    /** What evaluating an expression touches. Members and elements are not told apart, so only scalars count. */
    private static final class Accesses {
        /** Each with the number of its first access. */
        Map<Variable, Integer> reads = new HashMap<>();

        Map<Variable, Integer> writes = new HashMap<>();
        boolean readsVolatile;
        boolean calls;

        /** Uses up the other. */
        void add(Accesses other) {
            reads = union(reads, other.reads);
            writes = union(writes, other.writes);
            readsVolatile |= other.readsVolatile;
            calls |= other.calls;
        }

        /** The smaller goes into the larger, so that a long chain is cheap whichever way it leans. */
        private static Map<Variable, Integer> union(Map<Variable, Integer> a, Map<Variable, Integer> b) {
            if (a.size() < b.size()) {
                return union(b, a);
            }
            b.forEach((variable, number) -> a.merge(variable, number, Math::min));
            return a;
        }
    }

    private final SideEffects effects;
    private int accessCount;

    EffectRules(Code code, Findings findings, SideEffects effects) {
        super(code, findings);
        this.effects = effects;
    }

    @Override
    void check() {
        Set<Node> forHeaders = new HashSet<>();
        for (Site site : code.statements) {
            if (site.statement() instanceof Stmt.For loop) {
                LoopRules.header(code, loop).forEach(part -> part.forEach(forHeaders::add));
            }
        }
        for (Node node : code.nodes) {
            if (node.kind == Node.Kind.SIZEOF
                    && !node.operands.isEmpty()
                    && node.first().contains(part -> part.isStore() || part.kind == Node.Kind.CALL)) {
                findings.at("12.3", node.token(), "the operand of sizeof has a side effect, which never happens");
            } else if (node.kind == Node.Kind.LOGICAL && node.last().contains(effects::isEffect)) {
                findings.at(
                        "12.4",
                        node.token(),
                        "the right operand of " + quote(node.operator()) + " may have a side effect");
            } else if (node.kind == Node.Kind.COMMA) {
                findings.inText("12.10", node.token(), "the comma operator is used");
                if (!forHeaders.contains(node)) {
                    findings.inText("42", node.token(), "the comma operator is used outside the header of a for");
                }
            } else if (node.kind == Node.Kind.STEP
                    && node.role() != Node.Role.STATEMENT
                    && !node.isOperandOf(Node.Kind.COMMA)) {
                findings.at("12.13", node.token(), quote(node.operator()) + " is part of a larger expression");
            }
            if (node.parent() == null && node.owner != null && mayConflict(node)) {
                order(node);
            }
        }
    }

    /** Most expressions have at most one effect, at their top, and need no closer look. */
    private static boolean mayConflict(Node full) {
        return full.contains(
                part -> part != full && (part.isStore() || part.kind == Node.Kind.CALL || part.isVolatileAccess()));
    }

    private Accesses order(Node node) {
        Accesses all = null;
        boolean sequenced =
                node.kind == Node.Kind.LOGICAL || node.kind == Node.Kind.COMMA || node.kind == Node.Kind.CONDITIONAL;
        for (Node operand : node.kind == Node.Kind.SIZEOF ? List.<Node>of() : node.operands) {
            Accesses next = order(operand);
            if (all == null) {
                all = next;
                continue;
            } else if (!sequenced) {
                conflicts(node, all, next);
            }
            all.add(next);
        }
        all = all == null ? new Accesses() : all;
        Variable variable = node.variable();
        if (variable != null && !node.isOperandOf(Node.Kind.ADDRESS)) {
            all.reads.putIfAbsent(variable, accessCount++);
        } else if (node.isStore() && node.first().kind == Node.Kind.VARIABLE) {
            all.writes.putIfAbsent(node.first().variable(), accessCount++);
        }
        all.readsVolatile |= node.isVolatileAccess() && !(node.isStoredTo() && node.isOperandOf(Node.Kind.ASSIGN));
        all.calls |= node.kind == Node.Kind.CALL && effects.isEffect(node);
        return all;
    }

    private static Optional<Variable> firstAlsoIn(Map<Variable, Integer> accesses, Map<Variable, Integer> others) {
        Set<Variable> fewer = (accesses.size() < others.size() ? accesses : others).keySet();
        return fewer.stream()
                .filter(accesses::containsKey)
                .filter(others::containsKey)
                .min(Comparator.comparing(accesses::get));
    }

    private void conflicts(Node node, Accesses left, Accesses right) {
        Optional<Variable> shared =
                firstAlsoIn(right.writes, left.reads).or(() -> firstAlsoIn(right.reads, left.writes));
        if (shared.isPresent()) {
            findings.at(
                    "12.2", node.token(), quote(shared.get()) + " is changed and used with no order between the two");
        } else if (left.readsVolatile && right.readsVolatile) {
            findings.at("12.2", node.token(), "two volatile objects are read in an unspecified order");
        } else if (left.calls && right.calls) {
            findings.at("12.2", node.token(), "two calls that may have side effects run in an unspecified order");
        }
    }
}
