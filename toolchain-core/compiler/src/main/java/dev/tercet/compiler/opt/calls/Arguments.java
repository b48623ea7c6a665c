package dev.tercet.compiler.opt.calls;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Parameter;
import dev.tercet.compiler.ir.Signature;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Undefined;
import dev.tercet.compiler.ir.Unit;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayList;
import java.util.List;

/** Stops passing a private function the arguments that it ignores or that are always the same, and an unused result. */
public final class Arguments {
    private Arguments() {}

    public static void prune(Unit unit) {
        CallGraph graph = new CallGraph(unit);
        List<List<Function>> levels = graph.levels();
        for (int i = levels.size() - 1; i >= 0; i--) {
            for (Function function : levels.get(i)) {
                List<Instruction> calls = graph.callsTo(function);
                if (isOurs(function)
                        && graph.isPrivate(function)
                        && !calls.isEmpty()
                        && calls.stream().allMatch(call -> call.signature().equals(function.signature()))) {
                    prune(function, calls);
                }
            }
        }
    }

    private static boolean isOurs(Function function) {
        Signature signature = function.signature();
        boolean hasAssembly = function.contains(each -> each.op() == Op.ASM);
        return function.tuning().has('p')
                && function.tuning().has('i')
                && !function.has(Function.Trait.NEVER_INLINE)
                && !signature.variadic()
                && signature.firstOnStack() == signature.arguments().size()
                && function.systemCall().isEmpty()
                && !hasAssembly;
    }

    private static void prune(Function function, List<Instruction> calls) {
        List<Integer> kept = new ArrayList<>();
        for (Parameter parameter : function.parameters()) {
            int operand = parameter.index() + 1;
            Value given = calls.get(0).operand(operand);
            boolean plain =
                    function.signature().arguments().get(parameter.index()).passing() == Signature.Passing.VALUE;
            if (plain
                    && !(given instanceof Local)
                    && calls.stream().allMatch(call -> call.operand(operand).equals(given))) {
                parameter.replaceUsesWith(given);
            }
            if (parameter.isUsed()) {
                kept.add(parameter.index());
            }
        }
        if (kept.size() < function.parameters().size()) {
            function.keepParameters(kept);
            for (Instruction call : calls) {
                List<Value> operands = new ArrayList<>(List.of(call.operand(0)));
                kept.forEach(index -> operands.add(call.operand(index + 1)));
                call.setOperands(operands);
                call.setDetail(function.signature());
            }
        }
        if (function.signature().resultType() != Type.VOID && calls.stream().noneMatch(Instruction::isUsed)) {
            for (Block block : function.blocks()) {
                if (block.terminator().op() == Op.RETURN) {
                    block.terminator()
                            .setOperand(0, new Undefined(function.signature().resultType()));
                }
            }
        }
    }
}
