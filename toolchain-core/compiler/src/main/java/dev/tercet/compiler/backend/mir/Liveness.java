package dev.tercet.compiler.backend.mir;

import dev.tercet.base.diag.Limits;
import java.util.List;

/**
 * Which virtual registers are live at the edges of each block. Each register is traced back from its uses, so the work
 * is proportional to the size of the result. Physical registers are never live across blocks before allocation.
 */
public final class Liveness {
    /** For one register in one block: both of its edges, with room to grow, for this and a second analysis. */
    private static final int BYTES_PER_ENTRY = 32;

    private final List<MachineBlock> blocks;
    private final Ints[] liveIn;
    private final Ints[] liveOut;
    private long entries;

    public Liveness(MachineFunction function) {
        blocks = function.blocks();
        liveIn = new Ints[blocks.size()];
        liveOut = new Ints[blocks.size()];
        int count = function.registerCount();
        Chains writers = new Chains(count);
        Chains readers = new Chains(count);
        for (MachineBlock block : blocks) {
            liveIn[block.index()] = new Ints();
            liveOut[block.index()] = new Ints();
            scan(block, writers, readers);
        }
        String what = "the values that are alive at once in '" + function.name() + "'";
        int[] written = new int[blocks.size()];
        Ints work = new Ints();
        for (int register = Registers.FIRST_VIRTUAL; register < count; register++) {
            for (int link = writers.first[register]; link != 0; link = writers.next.get(link)) {
                written[writers.block.get(link)] = register;
            }
            for (int link = readers.first[register]; link != 0; link = readers.next.get(link)) {
                work.add(readers.block.get(link));
            }
            trace(register, work, written);
            Limits.checkMemory(BYTES_PER_ENTRY * entries, what, null);
        }
    }

    /** In ascending order. */
    public Ints in(MachineBlock block) {
        return liveIn[block.index()];
    }

    /** In ascending order. */
    public Ints out(MachineBlock block) {
        return liveOut[block.index()];
    }

    public boolean isLiveIn(MachineBlock block, int register) {
        Ints live = in(block);
        int low = 0;
        int high = live.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (live.get(middle) < register) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < live.size() && live.get(low) == register;
    }

    private static void scan(MachineBlock block, Chains writers, Chains readers) {
        for (Insn insn : block.insns()) {
            for (int i = insn.outputs(); i < insn.operands(); i++) {
                if (!writers.endsWith(insn.register(i), block.index())) {
                    readers.add(insn.register(i), block.index());
                }
            }
            for (int i = 0; i < insn.outputs(); i++) {
                writers.add(insn.register(i), block.index());
            }
        }
    }

    private void trace(int register, Ints work, int[] written) {
        while (!work.isEmpty()) {
            int index = work.removeLast();
            if (!liveIn[index].isEmpty() && liveIn[index].last() == register) {
                continue;
            }
            liveIn[index].add(register);
            entries++;
            for (MachineBlock predecessor : blocks.get(index).predecessors()) {
                liveOut[predecessor.index()].addIfNew(register);
                if (written[predecessor.index()] != register) {
                    work.add(predecessor.index());
                }
            }
        }
    }

    /** A linked list of blocks for each register, all in a few arrays. Link 0 ends a list. */
    private static final class Chains {
        final int[] first;
        final Ints next = new Ints();
        final Ints block = new Ints();

        Chains(int registers) {
            first = new int[registers];
            next.add(0);
            block.add(-1);
        }

        boolean endsWith(int register, int index) {
            return block.get(first[register]) == index;
        }

        void add(int register, int index) {
            if (!endsWith(register, index)) {
                next.add(first[register]);
                block.add(index);
                first[register] = block.size() - 1;
            }
        }
    }
}
