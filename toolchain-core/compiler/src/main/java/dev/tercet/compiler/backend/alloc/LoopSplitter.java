package dev.tercet.compiler.backend.alloc;

import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Liveness;
import dev.tercet.compiler.backend.mir.Loops;
import dev.tercet.compiler.backend.mir.Loops.Loop;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives an evicted value a piece of its own in each loop without calls, loaded on entry and stored on exit. */
final class LoopSplitter {
    private final MachineFunction function;
    private final Loops loops;
    private final Pieces pieces;
    private final Map<Loop, List<MachineBlock>> exits = new HashMap<>();
    /** Loops with an edge on which no code can be put. */
    private final Set<Loop> sealed = new HashSet<>();

    private final Map<Stay, Integer> stays = new LinkedHashMap<>();
    private final BitSet written = new BitSet();
    private @Nullable Liveness liveness;

    /** A web, by its first register, in a loop. */
    private record Stay(int first, Loop loop) {}

    LoopSplitter(MachineFunction function, Loops loops, Pieces pieces) {
        this.function = function;
        this.loops = loops;
        this.pieces = pieces;
        for (MachineBlock block : function.blocks()) {
            for (MachineBlock successor : block.successors()) {
                noteEdge(block, successor);
            }
        }
    }

    private void noteEdge(MachineBlock from, MachineBlock to) {
        for (Loop loop = loops.of(from); !loops.contains(loop, to); loop = loop.parent()) {
            exits.computeIfAbsent(loop, key -> new ArrayList<>()).add(to);
            if (to.predecessors().size() > 1) {
                sealed.add(loop);
            }
        }
        if (!loops.contains(loops.of(to), from) && !from.endsInJump()) {
            sealed.add(loops.of(to));
        }
    }

    void start(Liveness current) {
        liveness = current;
        stays.clear();
    }

    /** Replaces the evicted operands that have a piece in a loop around the block. */
    void rename(Insn insn, MachineBlock block) {
        for (int i = 0; i < insn.operands(); i++) {
            int register = insn.register(i);
            int first = function.isPaired(register) ? register & ~1 : register;
            Loop loop = pieces.isEvicted(register) ? outermostFor(first, block) : null;
            if (loop != null) {
                int piece = stays.computeIfAbsent(new Stay(first, loop), key -> pieces.newPiece(first, loop.depth()));
                insn.setRegister(i, piece + register - first);
                if (i < insn.outputs()) {
                    written.set(insn.register(i));
                }
            }
        }
    }

    private @Nullable Loop outermostFor(int first, MachineBlock block) {
        Loop found = null;
        int least = pieces.depthOf(first);
        for (Loop loop = loops.of(block); loop.depth() > least && !loop.calls(); loop = loop.parent()) {
            boolean enters =
                    isLiveIn(loop.header(), first) || (function.isPaired(first) && isLiveIn(loop.header(), first + 1));
            if (enters && !sealed.contains(loop)) {
                found = loop;
            }
        }
        return found;
    }

    private boolean isLiveIn(MachineBlock block, int register) {
        return Objects.requireNonNull(liveness).in(block).contains(register);
    }

    /** Adds the loads and stores on the loops' edges. */
    void connect() {
        stays.forEach((stay, piece) -> {
            for (int lane = 0; lane < (function.isPaired(piece) ? 2 : 1); lane++) {
                connect(stay.first() + lane, piece + lane, stay.loop());
            }
        });
    }

    private void connect(int register, int piece, Loop loop) {
        for (MachineBlock entry : loop.header().predecessors()) {
            if (!loops.contains(loop, entry) && isLiveIn(loop.header(), register)) {
                entry.addBeforeTerminator(pieces.restore(register, piece));
            }
        }
        for (MachineBlock exit : exits.getOrDefault(loop, List.of())) {
            if (written.get(piece) && isLiveIn(exit, register)) {
                exit.insns().add(0, pieces.save(register, piece));
            }
        }
    }
}
