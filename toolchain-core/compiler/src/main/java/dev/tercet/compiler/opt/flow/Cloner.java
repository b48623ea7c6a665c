package dev.tercet.compiler.opt.flow;

import dev.tercet.compiler.ir.Binding;
import dev.tercet.compiler.ir.Bindings;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Edge;
import dev.tercet.compiler.ir.Folding;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Origin;
import dev.tercet.compiler.ir.Piece;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies instructions and blocks, within a function or into another. What it has not copied stands for itself. */
public final class Cloner {
    /** Bindings have no size, so nested inline functions could double them without end. */
    private static final int MOST_INLINED_BINDINGS = 20_000;

    private final Function target;
    private final @Nullable Origin call;
    private final IdentityHashMap<Origin, Origin> origins = new IdentityHashMap<>();
    private final IdentityHashMap<Value, Value> values = new IdentityHashMap<>();
    private final Set<Block> members = new HashSet<>();
    private final Map<Block, Block> blocks = new HashMap<>();
    private boolean keepsBindings = true;

    public Cloner(Function target) {
        this(target, null);
    }

    /** With a call, the copies are marked as inlined there. */
    public Cloner(Function target, @Nullable Origin call) {
        this.target = target;
        this.call = call;
    }

    public void substitute(Local original, Value copy) {
        values.put(original, copy);
    }

    public Value copyOf(Value original) {
        return original instanceof Local ? values.getOrDefault(original, original) : original;
    }

    public List<Value> copiesOf(List<Value> originals) {
        List<Value> copies = new ArrayList<>(originals);
        copies.replaceAll(this::copyOf);
        return copies;
    }

    public Block copyOf(Block original) {
        return blocks.getOrDefault(original, original);
    }

    private Origin copyOf(Origin original) {
        Origin site = call;
        return site == null ? original : origins.computeIfAbsent(original, own -> own.inlinedInto(site));
    }

    /** A value of the region that has no copy yet is not the one that the binding means. */
    private List<Binding> copyBindings(List<Binding> originals) {
        if (originals.isEmpty() || !keepsBindings) {
            return List.of();
        }
        Map<Piece, Binding> copies = new LinkedHashMap<>();
        for (Binding binding : originals) {
            Value value = binding.value();
            boolean inside = value instanceof Local
                    && (call != null || (value instanceof Instruction made && members.contains(made.block())));
            Piece piece = call == null ? binding.piece() : binding.piece().inlinedInto(call);
            copies.put(piece, new Binding(piece, inside ? values.get(value) : value, binding.indirect()));
        }
        return List.copyOf(copies.values());
    }

    /** Appends a copy, without edges, to a block. Where the operands have become constants, it is folded instead. */
    public void copy(Instruction original, Block into) {
        into.bindAtEnd(copyBindings(original.bindings()));
        Value[] operands = original.op() == Op.PHI ? new Value[0] : original.operandArray();
        for (int i = 0; i < operands.length; i++) {
            operands[i] = copyOf(operands[i]);
        }
        Value copy = original.op().isPure()
                ? Folding.fold(original.op(), original.type(), original.detail(), operands)
                : null;
        if (copy == null) {
            Origin origin = copyOf(original.origin());
            Instruction made =
                    new Instruction(target, original.op(), original.type(), original.detail(), origin, operands);
            made.setNoWrap(original.noWrap());
            if (original.isDisowned()) {
                made.disown();
            }
            into.insert(made, null);
            copy = made;
        }
        values.put(original, copy);
    }

    /**
     * Copies blocks, given in reverse postorder, of which only the first is entered from outside. The phis of that one
     * must have substitutes, and edges to it keep leading to the original.
     */
    public void copyRegion(List<Block> region) {
        Block first = region.get(0);
        members.addAll(region);
        keepsBindings = call == null || Bindings.countIn(region) <= MOST_INLINED_BINDINGS;
        for (Block original : region) {
            Block copy = target.newBlock();
            copy.setCold(original.isCold());
            blocks.put(original, copy);
            for (Instruction instruction : original) {
                if (original != first || instruction.op() != Op.PHI) {
                    copy(instruction, copy);
                }
            }
        }
        for (Block original : region) {
            for (Edge edge : original.outgoing()) {
                copyOf(original)
                        .addSuccessor(edge.to() == first ? first : copyOf(edge.to()), copiesOf(edge.phiOperands()))
                        .setBindings(copyBindings(edge.bindings()));
            }
        }
    }
}
