package dev.tercet.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The bindings at one point, in order. Passing them on to another point takes constant time. */
public final class Bindings {
    private @Nullable Binding first;
    private @Nullable Binding last;

    /** The chain of one list and then another, either of which may be missing. Both are used up. */
    static @Nullable Bindings join(@Nullable Bindings earlier, @Nullable Bindings later) {
        if (earlier == null || later == null) {
            return earlier == null ? later : earlier;
        }
        Objects.requireNonNull(earlier.last).next = later.first;
        earlier.last = later.last;
        return earlier;
    }

    static @Nullable Bindings of(List<Binding> all) {
        Bindings chain = null;
        for (Binding binding : all) {
            Bindings single = new Bindings();
            binding.next = null;
            single.first = binding;
            single.last = binding;
            chain = join(chain, single);
        }
        return chain;
    }

    static List<Binding> list(@Nullable Bindings chain) {
        if (chain == null) {
            return List.of();
        }
        List<Binding> all = new ArrayList<>();
        for (Binding each = chain.first; each != null; each = each.next) {
            all.add(each);
        }
        return all;
    }

    /** Gives up the variables that a block or its edges set, for a pass that changes when those run. */
    public static void blur(Block block) {
        for (Instruction instruction : block) {
            instruction.bindings().forEach(binding -> binding.setValue(null));
        }
        blurEdges(block);
    }

    /** Gives up, before a block's terminator, the variables that its edges set. */
    public static void blurEdges(Block block) {
        for (Edge edge : block.outgoing()) {
            List<Binding> lost = edge.bindings();
            lost.forEach(binding -> binding.setValue(null));
            edge.setBindings(List.of());
            block.terminator().bind(lost);
        }
    }

    /** How many the instructions of these blocks have. */
    public static int countIn(List<Block> blocks) {
        int count = 0;
        for (Block block : blocks) {
            for (Instruction instruction : block) {
                count += instruction.bindings().size();
            }
        }
        return count;
    }

    /** Visits all of a function's, each with the block that it is in or leaves. */
    public static void forEach(Function function, BiConsumer<Block, Binding> visitor) {
        for (Block block : function.hasBindings() ? function.blocks() : List.<Block>of()) {
            block.forEach(instruction -> instruction.bindings().forEach(binding -> visitor.accept(block, binding)));
            block.outgoing().forEach(edge -> edge.bindings().forEach(binding -> visitor.accept(block, binding)));
        }
    }
}
