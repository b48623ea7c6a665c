package dev.tercet.compiler.opt.calls;

import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Symbol;
import dev.tercet.compiler.ir.Unit;
import dev.tercet.compiler.ir.Variable;
import dev.tercet.compiler.opt.memory.Aliases;
import dev.tercet.compiler.opt.memory.Pointer;
import java.util.HashSet;
import java.util.Set;

/** Works out what a function cannot do, for the sake of its callers. */
public final class Effects {
    private Effects() {}

    /** No thread may be reading the function's traits meanwhile. */
    public static void infer(Function function) {
        if (!isTransparent(function) || function.has(Trait.NO_RETURN)) {
            return;
        }
        boolean returns = false;
        boolean writes = false;
        boolean reads = false;
        boolean ends = true;
        boolean[] seen = new boolean[function.blockLimit()];
        for (Block block : function.reversePostorder()) {
            seen[block.id()] = true;
            ends &= block.outgoing().stream().noneMatch(edge -> seen[edge.to().id()]);
            for (Instruction instruction : block) {
                Op op = instruction.op();
                returns |= op == Op.RETURN || op == Op.ASM;
                writes |= writes(instruction);
                reads |= op == Op.LOAD
                        || op == Op.COPY_MEMORY
                        || op == Op.CALL
                        || op == Op.RETURN_ADDRESS
                        || op == Op.VA_START;
                ends &= op != Op.CALL || instruction.calleeHas(Trait.ALWAYS_RETURNS);
            }
        }
        if (!returns) {
            function.add(Trait.NO_RETURN);
        } else if (!writes) {
            function.add(Trait.WRITES_NOTHING);
            if (ends) {
                function.add(Trait.ALWAYS_RETURNS);
            }
            if (!reads && function.slots().isEmpty()) {
                function.add(Trait.READS_NOTHING);
            }
        }
    }

    /** Another definition may take a weak one's place, and {@code __noinline} is how users keep a call opaque. */
    static boolean isTransparent(Function function) {
        return function.tuning().optimizes()
                && function.linkage() != Symbol.Linkage.WEAK
                && !function.has(Trait.NEVER_INLINE);
    }

    private static boolean writes(Instruction instruction) {
        if (instruction.op() == Op.CALL) {
            return !instruction.calleeHas(Trait.WRITES_NOTHING);
        }
        if (instruction.isVolatile() || !instruction.op().hasEffect()) {
            return instruction.isVolatile();
        }
        return !(instruction.detail() instanceof Access
                && Pointer.of(instruction.operand(0)).root() instanceof StackSlot);
    }

    /** Marks the static objects whose addresses are used only to reach them. */
    public static void confineVariables(Unit unit) {
        Set<Symbol> leaked = new HashSet<>();
        for (Variable variable : unit.variables()) {
            if (variable.isDefined()) {
                variable.contents()
                        .relocations()
                        .forEach(relocation -> leaked.add(relocation.target().symbol()));
            }
        }
        for (Function function : unit.functions()) {
            function.blocks().forEach(block -> block.forEach(instruction -> noteLeaks(instruction, leaked)));
        }
        for (Variable variable : unit.variables()) {
            if (variable.isDefined()
                    && !variable.isExported()
                    && !variable.isKept()
                    && variable.placement().section().isEmpty()
                    && !leaked.contains(variable)) {
                variable.confine();
            }
        }
    }

    private static void noteLeaks(Instruction instruction, Set<Symbol> leaked) {
        for (int i = 0; i < instruction.operandCount(); i++) {
            if (instruction.operand(i) instanceof Address address && Aliases.leaksThrough(instruction, i)) {
                leaked.add(address.symbol());
            }
        }
    }
}
