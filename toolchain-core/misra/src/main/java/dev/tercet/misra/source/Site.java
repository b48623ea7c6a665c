package dev.tercet.misra.source;

import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement, with what encloses it.
 *
 * @param holder the innermost statement around it that is no label
 * @param breakable the innermost loop or switch around it
 */
public record Site(
        Stmt statement,
        @Nullable Site parent,
        @Nullable Site holder,
        @Nullable Site breakable,
        Function function) {
    static Site within(@Nullable Site parent, Stmt statement, Function function) {
        if (parent == null) {
            return new Site(statement, null, null, null, function);
        }
        Site holder = parent.statement instanceof Stmt.Labeled ? parent.holder : parent;
        boolean direct = isLoop(parent.statement) || parent.statement instanceof Stmt.Switch;
        return new Site(statement, parent, holder, direct ? parent : parent.breakable, function);
    }

    public static boolean isLoop(Stmt statement) {
        return statement instanceof Stmt.For || statement instanceof Stmt.While || statement instanceof Stmt.DoWhile;
    }

    /** The statement without the labels before it. */
    public static Stmt unlabeled(Stmt statement) {
        Stmt inner = statement;
        while (inner instanceof Stmt.Labeled labeled) {
            inner = labeled.statement();
        }
        return inner;
    }

    /** The statements directly inside one. */
    public static List<Stmt> children(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements();
        } else if (statement instanceof Stmt.If choice) {
            Stmt otherwise = choice.whenFalse();
            return otherwise == null ? List.of(choice.whenTrue()) : List.of(choice.whenTrue(), otherwise);
        } else if (statement instanceof Stmt.For loop) {
            List<Stmt> parts = new ArrayList<>(loop.start());
            parts.add(loop.body());
            return parts;
        } else if (statement instanceof Stmt.While loop) {
            return List.of(loop.body());
        } else if (statement instanceof Stmt.DoWhile loop) {
            return List.of(loop.body());
        } else if (statement instanceof Stmt.Switch choice) {
            return List.of(choice.body());
        }
        return statement instanceof Stmt.Labeled labeled ? List.of(labeled.statement()) : List.of();
    }
}
