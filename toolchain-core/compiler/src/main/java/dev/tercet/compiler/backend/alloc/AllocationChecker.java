package dev.tercet.compiler.backend.alloc;

import dev.tercet.base.diag.Limits;
import dev.tercet.compiler.backend.mir.Bank;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Liveness;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Confirms that after allocation each instruction still reads the values that it read before. It knows nothing of how
 * the allocator works: it runs both versions of each block on numbered values, the old one over <em>names</em> and the
 * new one over <em>places</em>. Between blocks it keeps, for each live name, the places that hold its value on every
 * path. Copies and invariant instructions may come and go; all others must stay, in order.
 */
final class AllocationChecker {
    /** For one live name at the start of one block. */
    private static final int BYTES_PER_STATE = 32;

    private final MachineFunction function;
    private final Liveness liveness;
    private final List<List<Original>> originals = new ArrayList<>();
    /** Each invariant value has a place of its own, which always holds it. These places are negative. */
    private final Map<Recipe, Integer> invariants = new HashMap<>();

    private final Map<Integer, Integer> inPlace = new HashMap<>();
    private final int[] ofName;
    private int lastValue;

    private record Original(Insn insn, int[] names) {}

    private record Recipe(
            Opcode op, int constant, String text, @Nullable Memory memory) {}

    /** Remembers the function as it is before allocation. */
    AllocationChecker(MachineFunction function) {
        this.function = function;
        this.liveness = new Liveness(function);
        long states = function.blocks().stream()
                .mapToLong(block -> liveness.in(block).size())
                .sum();
        Limits.checkMemory(BYTES_PER_STATE * states, "the records for checking '" + function.name() + "'", null);
        this.ofName = new int[function.registerCount()];
        for (MachineBlock block : function.blocks()) {
            List<Original> list = new ArrayList<>();
            block.insns().forEach(insn -> list.add(new Original(insn, insn.registers())));
            originals.add(list);
        }
    }

    /** Throws if the function, as it is now, differs in meaning. */
    void check() {
        require(liveIn(function.entry()).isEmpty(), "a register is read before it is written", function.entry());
        int[][][] states = new int[function.blocks().size()][][];
        states[0] = new int[0][];
        BitSet pending = new BitSet();
        pending.set(0);
        for (int index = 0; index >= 0; index = nextPending(pending, index)) {
            pending.clear(index);
            MachineBlock block = function.blocks().get(index);
            enter(block, states[index]);
            run(block);
            Map<Integer, Ints> holders = new HashMap<>();
            inPlace.forEach((place, value) ->
                    holders.computeIfAbsent(value, key -> new Ints()).add(place));
            for (MachineBlock successor : block.successors()) {
                if (meet(successor, states, holders)) {
                    pending.set(successor.index());
                }
            }
        }
    }

    private static int nextPending(BitSet pending, int from) {
        int next = pending.nextSetBit(from);
        return next >= 0 ? next : pending.nextSetBit(0);
    }

    private void enter(MachineBlock block, int[][] state) {
        inPlace.clear();
        Ints live = liveIn(block);
        for (int i = 0; i < state.length; i++) {
            int value = ++lastValue;
            for (int place : state[i]) {
                value = place < 0 ? place : inPlace.getOrDefault(place, value);
                if (place < 0) {
                    break;
                }
            }
            for (int place : state[i]) {
                inPlace.put(place, value);
            }
            ofName[live.get(i)] = value;
        }
        for (int physical = 0; physical < Registers.FIRST_VIRTUAL; physical++) {
            ofName[physical] = valueIn(physical);
        }
    }

    private Ints liveIn(MachineBlock block) {
        Ints names = new Ints();
        liveness.in(block).forEachNotIn(liveness.none(), names::add);
        return names;
    }

    private int valueIn(int place) {
        return inPlace.computeIfAbsent(place, key -> ++lastValue);
    }

    private boolean meet(MachineBlock block, int[][][] states, Map<Integer, Ints> holders) {
        Ints live = liveIn(block);
        int[][] before = states[block.index()];
        int[][] after = new int[live.size()][];
        boolean changed = before == null;
        for (int i = 0; i < live.size(); i++) {
            int value = ofName[live.get(i)];
            Ints places = new Ints();
            if (before == null) {
                if (value < 0) {
                    places.add(value);
                }
                for (int place : holders.getOrDefault(value, new Ints()).toArray()) {
                    places.addIfNew(place);
                }
            } else {
                for (int place : before[i]) {
                    if (value == (place < 0 ? place : inPlace.getOrDefault(place, 0))) {
                        places.add(place);
                    }
                }
                changed |= places.size() < before[i].length;
            }
            after[i] = places.toArray();
        }
        states[block.index()] = after;
        return changed;
    }

    private void run(MachineBlock block) {
        List<Original> before = originals.get(block.index());
        int next = 0;
        for (Insn insn : block.insns()) {
            if (insn.op() == Opcode.COPY) {
                require(Math.min(insn.output(), insn.input(0)) < Registers.CARRY, "memory is copied to memory", insn);
                inPlace.put(insn.output(), valueIn(insn.input(0)));
            } else if (insn.isInvariant()) {
                require(!Registers.isVirtual(insn.output()), "a value is made in memory", insn);
                inPlace.put(insn.output(), invariant(insn));
            } else {
                next = skipToFixed(before, next);
                require(before.get(next).insn() == insn, "an instruction was lost or moved", insn);
                compare(insn, before.get(next++).names());
            }
        }
    }

    private int skipToFixed(List<Original> before, int from) {
        int next = from;
        while (before.get(next).insn().op() == Opcode.COPY
                || before.get(next).insn().isInvariant()) {
            Original skipped = before.get(next++);
            int[] names = skipped.names();
            ofName[names[0]] = skipped.insn().op() == Opcode.COPY ? ofName[names[1]] : invariant(skipped.insn());
        }
        return next;
    }

    private int invariant(Insn insn) {
        int constant = insn.constantCount() == 0 ? 0 : insn.constant(0);
        Recipe recipe = new Recipe(insn.op(), constant, insn.text(), insn.hasMemory() ? insn.memory() : null);
        return invariants.computeIfAbsent(recipe, key -> -1 - invariants.size());
    }

    private void compare(Insn insn, int[] names) {
        for (int i = 0; i < names.length; i++) {
            checkPlace(insn, i, names);
            require(i < insn.outputs() || valueIn(insn.register(i)) == ofName[names[i]], "an input is wrong", insn);
        }
        for (long left = insn.clobbers(); left != 0; left &= left - 1) {
            inPlace.put(Long.numberOfTrailingZeros(left), ++lastValue);
        }
        for (int i = 0; i < insn.outputs(); i++) {
            ofName[names[i]] = ++lastValue;
            inPlace.put(insn.register(i), lastValue);
        }
    }

    private void checkPlace(Insn insn, int operand, int[] names) {
        int name = names[operand];
        int place = insn.register(operand);
        if (!Registers.isVirtual(name)) {
            require(place == name, "a fixed register was changed", insn);
            return;
        }
        Bank bank = function.bank(name);
        require(!Registers.isVirtual(place) && function.bank(place) == bank, "an operand is in the wrong file", insn);
        require(!Registers.contains(function.reserved(), place), "a reserved register was given out", insn);
        if (insn.startsPair(operand)) {
            require(place % 2 == 0 && insn.register(operand + 1) == place + 1, "a pair is not one", insn);
        }
        for (int output = 0; output < Math.min(operand, insn.outputs()); output++) {
            boolean same = insn.register(output) == place;
            if (names[output] == name) {
                require(same, "an operand is not updated in place", insn);
            } else if (operand < insn.outputs() || insn.isEarly(output)) {
                require(!same, "an output overlaps another operand", insn);
            }
        }
    }

    private void require(boolean condition, String fault, Object where) {
        if (!condition) {
            throw new IllegalStateException("after allocation in " + function.name() + ", " + fault + ": " + where);
        }
    }
}
