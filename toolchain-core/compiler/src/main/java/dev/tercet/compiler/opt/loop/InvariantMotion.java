package dev.tercet.compiler.opt.loop;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.opt.flow.Costs;
import dev.tercet.compiler.opt.memory.Aliases;
import dev.tercet.compiler.opt.memory.Location;
import dev.tercet.compiler.opt.memory.Pointer;
import java.util.ArrayList;
import java.util.List;

/** Moves what is the same in every round in front of the loop, as far as registers are likely to last. */
public final class InvariantMotion {
    private static final int REGISTERS = 10;
    private static final int REGISTERS_ACROSS_CALLS = 4;
    private static final int MOST_WRITERS = 48;

    /** In a larger loop, a block that some rounds skip may be seldom reached, so nothing leaves it. */
    private static final int SMALL_LOOP_BLOCKS = 8;

    private final LoopForm form;
    private final Aliases aliases;
    private final List<Instruction> writers = new ArrayList<>();
    private final Block lastCertain;
    private final boolean calls;
    private int budget;

    private InvariantMotion(LoopForm form, Aliases aliases) {
        this.form = form;
        this.aliases = aliases;
        for (Block block : form.loop().blocks()) {
            for (Instruction instruction : block) {
                if (instruction.op().hasEffect() || instruction.isVolatile()) {
                    writers.add(instruction);
                }
            }
        }
        this.lastCertain = form.lastCertainBlock();
        this.calls = writers.stream().anyMatch(writer -> writer.op() == Op.CALL || writer.op() == Op.ASM);
        this.budget = calls ? REGISTERS_ACROSS_CALLS : REGISTERS;
    }

    public static boolean run(Function function) {
        Aliases aliases = new Aliases();
        boolean changed = false;
        for (LoopForm form : LoopForm.of(function)) {
            changed |= new InvariantMotion(form, aliases).hoist();
        }
        return changed;
    }

    private boolean hoist() {
        boolean changed = false;
        boolean speculates = form.loop().blocks().size() <= SMALL_LOOP_BLOCKS && !calls;
        for (Block block : form.ownBlocks()) {
            if (!form.isOnEveryRound(block) && (!speculates || block.isCold())) {
                continue;
            }
            for (Instruction instruction : block) {
                if (canMove(instruction) && takeRegister(instruction)) {
                    instruction.moveBefore(form.entry().from().terminator());
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** An instruction that is the only user of a moved one takes over its register. */
    private boolean takeRegister(Instruction instruction) {
        boolean inherits = instruction.operands().stream()
                .anyMatch(operand -> operand instanceof Instruction made && made.useCount() == 1);
        boolean absorbed = instruction.op() == Op.PTR_ADD && instruction.operand(1) instanceof Constant;
        return inherits || absorbed || budget-- > 0;
    }

    private boolean canMove(Instruction instruction) {
        if (!instruction.op().isPure() && (instruction.op() != Op.LOAD || instruction.isVolatile())) {
            return false;
        }
        for (int i = 0; i < instruction.operandCount(); i++) {
            if (!form.loop().isInvariant(instruction.operand(i))) {
                return false;
            }
        }
        boolean certain = form.dominators().dominates(instruction.block(), lastCertain);
        if (instruction.op() != Op.LOAD) {
            // A floating-point operation done in vain could set a flag or trap, and a division takes long.
            boolean harmless = !instruction.type().isFloat()
                    && !instruction.operand(0).type().isFloat()
                    && Costs.of(instruction) <= 2;
            return certain || harmless;
        }
        Location location = Location.of(instruction, 0);
        return ((certain && !calls) || (location.isAlwaysReadable() && isSurelyAligned(instruction)))
                && writers.size() <= MOST_WRITERS
                && writers.stream().noneMatch(writer -> aliases.mayWrite(writer, location));
    }

    /** The alignment that a load promises holds only where it is made, which may be behind a test of the address. */
    private static boolean isSurelyAligned(Instruction load) {
        int needed = Math.min(load.access().alignment(), Math.min(load.access().size(), Integer.BYTES));
        return Pointer.alignmentOf(load.operand(0)) >= needed;
    }
}
