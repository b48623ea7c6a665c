package dev.tercet.compiler.backend.improve;

import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Liveness;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.RegisterSet;
import dev.tercet.compiler.backend.mir.Registers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Steps a pointer within the accesses through it, where its old value ends in the same block. Any other step of a
 * pointer or a counter waits until the old value's last use, so that both values can have one register.
 */
public final class AutoIncrement {
    private static final int STEP_BITS = 10;

    private final Definitions definitions;
    private final List<Insn> insns;
    /** For each register, the places that read the value which it has now. */
    private final Map<Integer, Ints> reads = new LinkedHashMap<>();

    private final Map<Integer, Integer> firstRead = new HashMap<>();
    private final Map<Integer, List<Insn>> before = new HashMap<>();
    private final BitSet dropped = new BitSet();

    private AutoIncrement(Definitions definitions, MachineBlock block) {
        this.definitions = definitions;
        this.insns = block.insns();
    }

    public static void run(MachineFunction function) {
        Definitions definitions = new Definitions(function);
        Liveness liveness = new Liveness(function);
        for (MachineBlock block : function.blocks()) {
            AutoIncrement pass = new AutoIncrement(definitions, block);
            pass.endedValues(liveness.out(block)).forEach(pass::improve);
            block.setInsns(pass.result());
        }
    }

    /** A value of a register, by the places that read it. */
    private record Ended(int register, Ints places) {}

    private List<Ended> endedValues(RegisterSet liveOut) {
        List<Ended> ended = new ArrayList<>();
        for (int place = 0; place < insns.size(); place++) {
            Insn insn = insns.get(place);
            for (int i = 0; i < insn.inputs(); i++) {
                reads.computeIfAbsent(insn.input(i), key -> new Ints()).add(place);
                firstRead.putIfAbsent(insn.input(i), place);
            }
            for (int i = 0; i < insn.outputs(); i++) {
                Ints places = reads.remove(insn.register(i));
                if (places != null && places.last() != place) {
                    ended.add(new Ended(insn.register(i), places));
                }
            }
        }
        reads.keySet().removeIf(liveOut::contains);
        reads.forEach((register, places) -> ended.add(new Ended(register, places)));
        ended.removeIf(each -> each.places().size() < 2 || !Registers.isVirtual(each.register()));
        return ended;
    }

    private void improve(Ended value) {
        Ints others = new Ints();
        int stepAt = -1;
        for (int place : value.places().toArray()) {
            if (isStep(insns.get(place)) && (stepAt < 0 || firstUse(place) > firstUse(stepAt))) {
                stepAt = place;
            }
        }
        for (int place : value.places().toArray()) {
            if (place != stepAt) {
                others.add(place);
            }
        }
        if (stepAt < 0 || firstUse(stepAt) <= others.last()) {
            return;
        }
        Insn step = insns.get(stepAt);
        boolean fused = step.op() == Opcode.LEA && fuse(value.register(), step, others);
        boolean sinks = !fused && stepAt < others.last() && others.last() < insns.size() - 1;
        if (sinks) {
            before.computeIfAbsent(others.last() + 1, key -> new ArrayList<>()).add(0, step);
        }
        dropped.set(stepAt, fused || sinks);
    }

    private boolean isStep(Insn insn) {
        boolean adds = insn.op() == Opcode.LEA
                ? insn.hasMode(Memory.Mode.BASE)
                : insn.op() == Opcode.ADD && insn.inputs() == 1;
        return adds && definitions.isWrittenOnce(insn.output());
    }

    /** Where the block first reads what the instruction gives; beyond its end if it does not. */
    private int firstUse(int place) {
        return firstRead.getOrDefault(insns.get(place).output(), insns.size());
    }

    /** From the last access at offset 0 on, each access moves the pointer to the next, and the last to its goal. */
    private boolean fuse(int pointer, Insn step, Ints places) {
        int goal = step.memory().offset();
        int next = goal;
        for (int i = places.size() - 1; i >= 0 && isAccess(insns.get(places.get(i)), pointer); i--) {
            int offset = insns.get(places.get(i)).memory().offset();
            if (!Ints.fitsSigned(next - offset, STEP_BITS)) {
                break;
            }
            if (offset == 0) {
                chain(pointer, step, places, i);
                return true;
            }
            next = offset;
        }
        Insn last = insns.get(places.last());
        if (isAccess(last, pointer) && last.memory().offset() == goal && Ints.fitsSigned(goal, STEP_BITS)) {
            start(pointer, step, places.last());
            update(places.last(), step.output(), Memory.Mode.PRE_INCREMENT, goal);
            return true;
        }
        return false;
    }

    private static boolean isAccess(Insn insn, int pointer) {
        return insn.op().isLoadOrStore()
                && insn.hasMode(Memory.Mode.BASE)
                && insn.base() == pointer
                && (insn.inputs() == 1 || insn.input(0) != pointer);
    }

    private void chain(int pointer, Insn step, Ints places, int first) {
        start(pointer, step, places.get(first));
        for (int i = first; i < places.size(); i++) {
            Insn following = i + 1 < places.size() ? insns.get(places.get(i + 1)) : step;
            int distance = following.memory().offset()
                    - insns.get(places.get(i)).memory().offset();
            update(
                    places.get(i),
                    step.output(),
                    distance == 0 ? Memory.Mode.BASE : Memory.Mode.POST_INCREMENT,
                    distance);
        }
    }

    private void start(int pointer, Insn step, int place) {
        before.computeIfAbsent(place, key -> new ArrayList<>())
                .add(Insn.copy(step.output(), pointer).from(insns.get(place).source()));
    }

    private void update(int place, int pointer, Memory.Mode mode, int distance) {
        Insn access = insns.get(place);
        access.setRegister(access.operands() - 1, pointer);
        insns.set(place, mode == Memory.Mode.BASE ? access.at(Memory.based(0)) : access.updatingBase(mode, distance));
    }

    private List<Insn> result() {
        List<Insn> result = new ArrayList<>(insns.size());
        for (int place = 0; place < insns.size(); place++) {
            result.addAll(before.getOrDefault(place, List.of()));
            if (!dropped.get(place)) {
                result.add(insns.get(place));
            }
        }
        return result;
    }
}
