package dev.tercet.compiler.backend.mir;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Which virtual registers are live at the edges of each block. The sets share what they have in common, so a register
 * costs next to nothing in the blocks that it only passes. Physical registers are never live across blocks before
 * allocation.
 */
public final class Liveness {
    private final List<MachineBlock> blocks;
    private final RegisterSet none;
    private final RegisterSet[] liveIn;
    private final RegisterSet[] liveOut;
    /** For each block, the registers that it reads before it writes them. */
    private final Ints[] read;

    private final Ints[] written;

    public Liveness(MachineFunction function) {
        blocks = function.blocks();
        none = RegisterSet.emptyBelow(function.registerCount());
        liveIn = new RegisterSet[blocks.size()];
        liveOut = new RegisterSet[blocks.size()];
        read = new Ints[blocks.size()];
        written = new Ints[blocks.size()];
        Arrays.fill(liveIn, none);
        int[] lastWrittenIn = new int[function.registerCount()];
        Arrays.fill(lastWrittenIn, -1);
        blocks.forEach(block -> scan(block, lastWrittenIn));
        solve();
    }

    public RegisterSet none() {
        return none;
    }

    public RegisterSet in(MachineBlock block) {
        return liveIn[block.index()];
    }

    public RegisterSet out(MachineBlock block) {
        return liveOut[block.index()];
    }

    private void scan(MachineBlock block, int[] lastWrittenIn) {
        int index = block.index();
        read[index] = new Ints();
        written[index] = new Ints();
        for (Insn insn : block.insns()) {
            for (int i = 0; i < insn.inputs(); i++) {
                if (Registers.isVirtual(insn.input(i)) && lastWrittenIn[insn.input(i)] != index) {
                    read[index].add(insn.input(i));
                }
            }
            for (int i = 0; i < insn.outputs(); i++) {
                lastWrittenIn[insn.register(i)] = index;
                written[index].add(insn.register(i));
            }
        }
    }

    /** A sweep towards the entry settles all but the back edges; one the other way follows a whole chain of those. */
    private void solve() {
        BitSet pending = new BitSet();
        pending.set(0, blocks.size());
        while (!pending.isEmpty()) {
            for (int i = pending.length() - 1; i >= 0; i = pending.previousSetBit(i - 1)) {
                update(blocks.get(i), pending);
            }
            for (int i = pending.nextSetBit(0); i >= 0; i = pending.nextSetBit(i + 1)) {
                update(blocks.get(i), pending);
            }
        }
    }

    private void update(MachineBlock block, BitSet pending) {
        int index = block.index();
        pending.clear(index);
        RegisterSet live = none;
        for (MachineBlock successor : block.successors()) {
            live = live.union(in(successor));
        }
        liveOut[index] = live;
        for (int i = 0; i < written[index].size(); i++) {
            live = live.without(written[index].get(i));
        }
        for (int i = 0; i < read[index].size(); i++) {
            live = live.with(read[index].get(i));
        }
        if (live.size() > liveIn[index].size()) {
            liveIn[index] = live;
            block.predecessors().forEach(predecessor -> pending.set(predecessor.index()));
        }
    }
}
