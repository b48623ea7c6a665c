package dev.tercet.compiler.backend;

import dev.tercet.compiler.ir.AssemblyNeeds;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A task switch finds its task by counting contexts, so no shared subroutine may add one on the way. */
final class ContextChain {
    private ContextChain() {}

    /** The functions that reach into the chain, and those that lead to one by direct calls. */
    static Set<Function> dependants(List<Function> functions) {
        Deque<Function> work = new ArrayDeque<>(functions);
        work.removeIf(function -> !AssemblyNeeds.reachesIntoChain(function));
        Set<Function> found = new HashSet<>(work);
        Map<Function, List<Function>> callers = work.isEmpty() ? Map.of() : callers(functions);
        while (!work.isEmpty()) {
            for (Function caller : callers.getOrDefault(work.pop(), List.of())) {
                if (found.add(caller)) {
                    work.push(caller);
                }
            }
        }
        return found;
    }

    private static Map<Function, List<Function>> callers(List<Function> functions) {
        Map<Function, List<Function>> callers = new HashMap<>();
        for (Function function : functions) {
            for (Block block : function.blocks()) {
                for (Instruction instruction : block) {
                    Function callee = instruction.op() == Op.CALL ? instruction.callee() : null;
                    if (callee != null) {
                        callers.computeIfAbsent(callee, key -> new ArrayList<>())
                                .add(function);
                    }
                }
            }
        }
        return callers;
    }
}
