package dev.tercet.compiler.opt.calls;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the functions that never return, also where they call each other in a cycle, as error handlers do. Each is
 * taken not to until a way to a return is found, and the search waits at each call until the callee has one.
 */
public final class NoReturn {
    private final Set<Function> suspects = new LinkedHashSet<>();
    private final Map<Function, List<Instruction>> waiting = new HashMap<>();
    private final Set<Block> entered = new HashSet<>();
    private final Deque<Instruction> work = new ArrayDeque<>();

    private NoReturn() {}

    public static void infer(Unit unit) {
        NoReturn search = new NoReturn();
        unit.definedFunctions().stream().filter(Effects::isTransparent).forEach(search.suspects::add);
        search.suspects.forEach(function -> search.enter(function.entry()));
        while (!search.work.isEmpty()) {
            search.follow(search.work.pop());
        }
        search.suspects.forEach(function -> function.add(Trait.NO_RETURN));
    }

    /** Cuts off what follows the calls that never return. */
    public static boolean cut(Function function) {
        boolean changed = false;
        for (Block block : List.copyOf(function.blocks())) {
            for (Instruction call : block) {
                Instruction next = call.next();
                if (next != null && next.op() != Op.UNREACHABLE && call.calleeHas(Trait.NO_RETURN)) {
                    block.moveTail(next, function.newBlock());
                    Builder.atEnd(block, call.origin()).emit(Op.UNREACHABLE, Type.VOID, null);
                    changed = true;
                    break;
                }
            }
        }
        return changed && function.orderBlocks();
    }

    private void enter(Block block) {
        if (entered.add(block)) {
            work.push(block.firstAfterPhis());
        }
    }

    private void follow(Instruction start) {
        Function function = start.block().function();
        for (Instruction each = start; each != null && suspects.contains(function); each = each.next()) {
            Function callee = each.callee();
            if (callee != null && suspects.contains(callee)) {
                waiting.computeIfAbsent(callee, unused -> new ArrayList<>()).add(Objects.requireNonNull(each.next()));
                return;
            }
            // Assembly text can return by itself.
            if (each.op() == Op.RETURN
                    || (each.op() == Op.ASM && each.assembly().byUser())) {
                suspects.remove(function);
                work.addAll(waiting.getOrDefault(function, List.of()));
            } else if (each.op().isTerminator()) {
                each.block().outgoing().forEach(edge -> enter(edge.to()));
            }
        }
    }
}
