package dev.tercet.compiler.backend.alloc;

import dev.tercet.compiler.backend.mir.Bank;
import dev.tercet.compiler.backend.mir.CodeGoal;
import dev.tercet.compiler.backend.mir.FrameSlot;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Loops;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces virtual registers by physical ones, for a whole function at once.
 *
 * <p>Copies are coalesced first. Then rounds follow, each linear in the function's size: the {@link Assigner} places
 * what it can and the {@link Spiller} splits the rest. When all is placed, the homes of spilled values take whatever
 * registers are still free, in either file, and share stack slots otherwise; the {@link Recolourer} then seeks 16-bit
 * forms.
 *
 * <p>It needs blocks in reverse postorder with their frequencies, no critical edges, and a value in every register that
 * is read. No physical register may be live across blocks, but for the reserved ones.
 */
public final class RegisterAllocator {
    private static final int PATIENT_ROUNDS = 5;
    private static final int SLOTS_TRIED = 48;

    private final MachineFunction function;
    private final boolean optimizes;

    private RegisterAllocator(MachineFunction function) {
        this.function = function;
        this.optimizes = function.goal().enables(CodeGoal.COALESCE);
    }

    /** Fails only if one instruction, which must be inline assembly, needs more registers than there are. */
    public static boolean run(MachineFunction function, Loops loops) {
        AllocationChecker checker =
                RegisterAllocator.class.desiredAssertionStatus() ? new AllocationChecker(function) : null;
        RegisterAllocator allocator = new RegisterAllocator(function);
        if (!allocator.allocate(loops)) {
            return false;
        }
        if (checker != null) {
            checker.check();
        }
        allocator.lowerSpills();
        return true;
    }

    private boolean allocate(Loops loops) {
        // After longjmp, a home must still hold what it held at setjmp, so no two values may share one.
        if (optimizes && !function.isResumable()) {
            Coalescer.run(function);
        }
        Spiller spiller = null;
        for (int round = 0; ; round++) {
            LiveRanges ranges = new LiveRanges(function);
            Webs webs = new Webs(function, ranges);
            for (Web web : webs.all()) {
                web.unspillable = spiller != null && spiller.isUnspillable(web);
            }
            Assigner assigner = new Assigner(function, ranges, webs);
            List<Web> leftOver = assigner.assign();
            if (leftOver.isEmpty()) {
                finish(ranges, webs, assigner);
                return true;
            }
            leftOver.removeIf(web -> web.unspillable);
            if (leftOver.isEmpty()) {
                return false;
            }
            spiller = spiller == null ? new Spiller(function, loops) : spiller;
            spiller.spill(leftOver, ranges, round >= PATIENT_ROUNDS);
        }
    }

    private void finish(LiveRanges ranges, Webs webs, Assigner assigner) {
        List<Web> homes = new ArrayList<>(webs.all());
        homes.removeIf(web -> web.bank != Bank.SPILL);
        dropDeadStores(ranges);
        homes.removeIf(web -> web.reads == 0);
        homes.sort(Comparator.comparingDouble((Web web) -> web.spillCost).reversed());
        List<Web> inMemory = new ArrayList<>();
        for (Web home : homes) {
            if (!assigner.placeInBestFree(home, 2)) {
                inMemory.add(home);
            }
        }
        if (optimizes) {
            new Recolourer(webs, assigner, ranges.positions()).run();
        }
        if (!function.isResumable()) {
            shareSlots(inMemory, webs);
        }
        for (MachineBlock block : function.blocks()) {
            for (Insn insn : block.insns()) {
                for (int i = 0; i < insn.operands(); i++) {
                    insn.setRegister(i, webs.placeOf(insn.register(i)));
                }
            }
        }
    }

    private void dropDeadStores(LiveRanges ranges) {
        for (MachineBlock block : function.blocks()) {
            List<Insn> kept = new ArrayList<>(block.insns().size());
            int written = ranges.start(block) + 1;
            for (Insn insn : block.insns()) {
                boolean store = insn.op() == Opcode.COPY && function.bank(insn.output()) == Bank.SPILL;
                Ranges live = store ? ranges.of(insn.output()) : null;
                if (live == null || live.end(live.firstEndingAfter(written)) > written + 1) {
                    kept.add(insn);
                }
                written += 2;
            }
            block.setInsns(kept);
        }
    }

    private static void shareSlots(List<Web> homes, Webs webs) {
        List<Web> owners = new ArrayList<>();
        List<Territory> slots = new ArrayList<>();
        for (Web home : homes) {
            int found = Math.max(0, slots.size() - SLOTS_TRIED);
            while (found < slots.size() && slots.get(found).overlaps(home.lanes[0])) {
                found++;
            }
            if (found == slots.size()) {
                owners.add(home);
                slots.add(new Territory(home.lanes[0]));
            } else {
                slots.get(found).absorb(new Territory(home.lanes[0]));
                webs.setPlace(home, owners.get(found).first);
            }
        }
    }

    /** Turns copies to and from memory into stores and loads, and drops those that move nothing. */
    private void lowerSpills() {
        Map<Integer, FrameSlot> slots = new HashMap<>();
        for (MachineBlock block : function.blocks()) {
            block.insns().removeIf(insn -> insn.op() == Opcode.COPY && insn.output() == insn.input(0));
            block.insns().replaceAll(insn -> insn.op() == Opcode.COPY ? lowerCopy(insn, slots) : insn);
        }
    }

    private Insn lowerCopy(Insn copy, Map<Integer, FrameSlot> slots) {
        int to = copy.output();
        int from = copy.input(0);
        int home = Math.max(to, from);
        if (!Registers.isVirtual(home)) {
            return copy;
        }
        FrameSlot slot = slots.computeIfAbsent(home, key -> function.newSlot(FrameSlot.Area.SPILL, 4, 4));
        Insn access = home == to
                ? copy.recast(Registers.isAddress(from) ? Opcode.ST_A : Opcode.ST_W, 0, from)
                : copy.recast(Registers.isAddress(to) ? Opcode.LD_A : Opcode.LD_W, 1, to);
        return access.at(Memory.in(slot, 0));
    }
}
