package dev.tercet.compiler.backend.improve;

import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.LiveSets;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.backend.mir.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.regex.Pattern;

/**
 * Moves sequences that occur several times, in any of a module's functions, into subroutines. {@link Linkage} has
 * the ways to reach them. One that ends in a call jumps on to the callee.
 */
public final class Outliner {
    private static final int LONGEST = 24;
    private static final int CALL_BYTES = 4;
    private static final int RETURN_BYTES = 2;

    /** Assembly that looks at the status flags. An operand that gives the PSW's address is spelled in decimal. */
    private static final Pattern READS_FLAGS = Pattern.compile("(?i)\\bmfcr\\b.{0,80}(psw|fe04|65028)|\\btraps?v\\b");

    private final String prefix;
    private final int longest;
    private final List<Site> sites = new ArrayList<>();
    private final PriorityQueue<Candidate> candidates = new PriorityQueue<>(Comparator.comparingInt(Candidate::saving)
            .thenComparingInt(Candidate::length)
            .reversed()
            .thenComparingInt(candidate -> candidate.starts()[0]));
    private final BitSet taken = new BitSet();

    /** The sites of functions that read the status flags, which a RET would put back to what they were. */
    private final BitSet needsFlags = new BitSet();

    private final Map<Insn, Insn> calls = new HashMap<>();
    private final List<MachineFunction> subroutines = new ArrayList<>();

    /** An instruction; {@code kind} is the same for equal ones, and negative if it must stay where it is. */
    private record Site(MachineFunction function, Insn insn, int kind, long liveAfter, boolean endsBlock) {}

    private record Candidate(int[] starts, int length, int saving) {}

    private Outliner(String prefix, int longest) {
        this.longest = Math.min(longest, LONGEST);
        this.prefix = prefix;
    }

    /** The functions must be in their final form. Gives the subroutines, whose names are the prefix and a number. */
    public static List<MachineFunction> run(List<MachineFunction> functions, String prefix, int longest) {
        Outliner outliner = new Outliner(prefix, longest);
        Map<Computation, Integer> kinds = new HashMap<>();
        functions.forEach(function -> outliner.list(function, kinds));
        int[] all = new int[outliner.sites.size()];
        Arrays.setAll(all, index -> index);
        outliner.extend(all, 0);
        outliner.choose();
        outliner.rewrite(functions);
        return outliner.subroutines;
    }

    private void list(MachineFunction function, Map<Computation, Integer> kinds) {
        LiveSets live = new LiveSets(function);
        int first = sites.size();
        for (MachineBlock block : function.blocks()) {
            long[] after = live.afterEach(block);
            for (int i = 0; i < after.length; i++) {
                Insn insn = block.insns().get(i);
                int kind = canMove(insn, block) ? kinds.computeIfAbsent(Computation.of(insn), key -> kinds.size()) : -1;
                sites.add(new Site(function, insn, kind, after[i], i == after.length - 1));
            }
        }
        if (sites.subList(first, sites.size()).stream().map(Site::insn).anyMatch(Outliner::readsFlags)) {
            needsFlags.set(first, sites.size());
        }
    }

    private static boolean readsFlags(Insn insn) {
        return insn.op() == Opcode.ASM && READS_FLAGS.matcher(insn.text()).find();
    }

    private static boolean canMove(Insn insn, MachineBlock block) {
        return switch (insn.op().kind()) {
            case EFFECT, BRANCH, COUNTING_BRANCH -> false;
            case JUMP ->
                insn.op() == Opcode.RET
                        || (insn.op() == Opcode.J && block.successors().isEmpty());
            default -> !insn.reads(Registers.A11) && !insn.writes(Registers.SP) && insn.op() != Opcode.SYSCALL;
        };
    }

    /** Splits places that start with the same {@code length} instructions by the one that follows. */
    private void extend(int[] starts, int length) {
        Map<Integer, Ints> groups = new LinkedHashMap<>();
        for (int start : starts) {
            if ((length == 0 || !sites.get(start + length - 1).endsBlock())
                    && sites.get(start + length).kind() >= 0) {
                groups.computeIfAbsent(sites.get(start + length).kind(), key -> new Ints())
                        .add(start);
            }
        }
        for (Ints group : groups.values()) {
            if (group.size() > 1 && length < longest) {
                offer(evaluate(group.toArray(), length + 1));
                extend(group.toArray(), length + 1);
            }
        }
    }

    private void offer(Candidate candidate) {
        if (candidate.saving() > 0) {
            candidates.add(candidate);
        }
    }

    private Candidate evaluate(int[] starts, int length) {
        int bytes = 0;
        long lost = 0;
        int growth = 0;
        List<Insn> sequence = sequence(starts[0], length);
        Linkage linkage = Linkage.of(sequence, sites.get(starts[0]).function().goal());
        for (Insn insn : sequence) {
            bytes += Sizes.of(insn);
            growth += insn.reads(Registers.SP) ? Sizes.of(linkage.moved(insn)) - Sizes.of(insn) : 0;
            lost |= insn.writeSet() & linkage.lost();
        }
        Ints usable = new Ints();
        for (int start : starts) {
            boolean free =
                    taken.get(start, start + length).isEmpty() && (usable.isEmpty() || usable.last() + length <= start);
            Site last = sites.get(start + length - 1);
            boolean losesFlags = linkage == Linkage.CALL && needsFlags.get(start);
            if (free && !losesFlags && (last.liveAfter() & lost) == 0) {
                usable.add(start);
            }
        }
        Site last = sites.get(starts[0] + length - 1);
        int body = bytes + growth + (last.endsBlock() || isCall(last.insn()) ? 0 : RETURN_BYTES);
        return new Candidate(usable.toArray(), length, usable.size() * (bytes - CALL_BYTES) - body);
    }

    private List<Insn> sequence(int start, int length) {
        return sites.subList(start, start + length).stream().map(Site::insn).toList();
    }

    private static boolean isCall(Insn insn) {
        return insn.op() == Opcode.CALL || insn.op() == Opcode.CALLI;
    }

    /** A candidate's saving can only shrink as others are taken, so the best is checked again when its turn comes. */
    private void choose() {
        while (!candidates.isEmpty()) {
            Candidate best = candidates.remove();
            Candidate now = evaluate(best.starts(), best.length());
            if (now.saving() < best.saving()) {
                offer(now);
            } else {
                outline(now);
            }
        }
    }

    private void outline(Candidate candidate) {
        int first = candidate.starts()[0];
        MachineFunction subroutine = new MachineFunction(
                prefix + (subroutines.size() + 1), sites.get(first).function().goal());
        List<Insn> body = subroutine.newBlock().insns();
        List<Insn> sequence = sequence(first, candidate.length());
        Linkage linkage = Linkage.of(sequence, subroutine.goal());
        long written = linkage == Linkage.FAST_CALL ? 0 : Registers.LOWER_CONTEXT;
        for (Insn insn : sequence) {
            body.add(linkage.moved(insn));
            written |= insn.writeSet() & ~linkage.lost();
        }
        Insn last = body.get(body.size() - 1);
        if (isCall(last)) {
            body.set(body.size() - 1, Exits.asJump(last));
        } else if (linkage != Linkage.JUMP) {
            body.add(new Insn(linkage == Linkage.CALL ? Opcode.RET : Opcode.FRET, 0));
        }
        subroutine.setFrameBytes(linkage.stackBytes());
        subroutines.add(subroutine);
        for (int start : candidate.starts()) {
            taken.set(start, start + candidate.length());
            Insn replaced = sites.get(start).insn();
            calls.put(
                    replaced,
                    new Insn(linkage.entry(), 0)
                            .naming(subroutine.name())
                            .clobbering(written)
                            .volatileIf(body.stream().anyMatch(insn -> insn.op().kind() == Opcode.Kind.STORE))
                            .from(replaced.source()));
        }
    }

    private void rewrite(List<MachineFunction> functions) {
        int index = 0;
        for (MachineFunction function : functions) {
            for (MachineBlock block : function.blocks()) {
                List<Insn> kept = new ArrayList<>();
                for (Insn insn : block.insns()) {
                    if (!taken.get(index++) || calls.containsKey(insn)) {
                        kept.add(calls.getOrDefault(insn, insn));
                    }
                }
                block.setInsns(kept);
            }
        }
    }
}
