package dev.tercet.compiler.opt.loop;

import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Edge;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.flow.Edges;
import dev.tercet.compiler.opt.flow.SsaRepair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lets innermost loops step their circular pointers by the circular addressing mode. That mode traps on buffers which
 * C allows, so unless the buffers are known, a test in front chooses between this loop and a twin that wraps by
 * arithmetic.
 */
public final class CircularLoops {
    private static final int LARGEST_LOOP = 150;

    /** Each takes two address registers. */
    private static final int MOST_POINTERS = 3;

    private CircularLoops() {}

    public static boolean run(Function function) {
        if (!function.contains(each -> each.op() == Op.CIRCULAR_INDEX)) {
            return false;
        }
        Set<Instruction> indexes = new HashSet<>();
        Map<LoopForm, Value> tests = new LinkedHashMap<>();
        for (LoopForm form : LoopForm.of(function)) {
            List<CircularWalk> walks = form.loop().isInnermost() && !form.hasCalls() ? walks(form) : List.of();
            Value test = suitProcessor(form.before(), walks);
            boolean splits = !(test instanceof Constant)
                    && !function.tuning().favoursSize()
                    && Versions.canSplit(form, LARGEST_LOOP);
            if (splits) {
                tests.put(form, test);
            }
            if (splits || test.is(1)) {
                walks.forEach(walk -> indexes.add(walk.index()));
            }
        }
        SsaRepair repair = new SsaRepair(function);
        tests.keySet().forEach(form -> repair.isolate(form.loop().blocks(), form.loop()::contains));
        tests.forEach((form, test) -> Versions.split(form, test, form.before().origin()));
        repair.finish();
        giveExitsBlocks(function, indexes);
        for (LoopForm form : LoopForm.of(function)) {
            for (Instruction phi : form.header().phis()) {
                CircularWalk walk = indexes.contains(phi) ? CircularWalk.of(form, phi) : null;
                if (walk != null) {
                    walk.useAddressingMode(form);
                }
            }
        }
        function.orderBlocks();
        return true;
    }

    /** There, the index can be taken out of the pointer. */
    private static void giveExitsBlocks(Function function, Set<Instruction> indexes) {
        List<Edge> exits = new ArrayList<>();
        for (LoopForm form : LoopForm.of(function)) {
            if (form.header().phis().stream().anyMatch(indexes::contains)) {
                exits.addAll(form.loop().exits());
            }
        }
        exits.stream().filter(exit -> exit.to().hasPhis()).forEach(exit -> Edges.gather(List.of(exit)));
    }

    private static List<CircularWalk> walks(LoopForm form) {
        return form.header().phis().stream()
                .map(phi -> CircularWalk.of(form, phi))
                .filter(Objects::nonNull)
                .limit(MOST_POINTERS)
                .toList();
    }

    private static Value suitProcessor(Builder code, List<CircularWalk> walks) {
        Value all = Constant.i32(1);
        for (CircularWalk walk : walks) {
            all = code.op(Op.AND, walk.suitsProcessor(code), all);
        }
        return all;
    }
}
