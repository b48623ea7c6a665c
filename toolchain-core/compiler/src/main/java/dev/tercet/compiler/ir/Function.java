package dev.tercet.compiler.ir;

import dev.tercet.base.diag.Position;
import dev.tercet.cfront.tree.Linkage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A function: declared only, or with a body in SSA form. */
public final class Function extends Symbol {
    /** Something that the source says about a function. */
    public enum Trait {
        /** {@code __indirect}: it is called through a register. */
        INDIRECT,
        /** Calls from this function go through a register. */
        CALLS_INDIRECTLY,
        /** Calls from this function to run-time helpers go through a register. */
        CALLS_RUNTIME_INDIRECTLY,
        /** {@code __enable_}. */
        ENABLES_INTERRUPTS,
        /** {@code #pragma source}: its C lines are merged into the assembly. */
        SHOWS_SOURCE,
        NO_RETURN,
        /** It changes nothing that its caller can see. */
        WRITES_NOTHING,
        /** With WRITES_NOTHING: it has no endless loop, so a call whose result is unused can go. */
        ALWAYS_RETURNS,
        /** With WRITES_NOTHING: its result depends on the arguments alone. */
        READS_NOTHING,
        /** It calls setjmp, so it may be entered again in the middle; it makes no tail calls. */
        CALLS_SETJMP,
        ALWAYS_INLINE,
        NEVER_INLINE
    }

    private Origin origin;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<StackSlot> slots = new ArrayList<>();
    private final List<Label> takenLabels = new ArrayList<>();
    private List<Block> blocks = new ArrayList<>();
    private Signature signature;
    private Tuning tuning = new Tuning("", 0, false);
    private @Nullable Handler handler;
    private OptionalInt bisr = OptionalInt.empty();
    private OptionalInt systemCall = OptionalInt.empty();
    private int alignment = 2;
    private int valueLimit;
    private int blockLimit;

    public Function(String name, Linkage linkage, Signature signature, Position position) {
        super(name, linkage);
        this.signature = signature;
        this.origin = new Origin(position, name, null, null);
    }

    public Origin origin() {
        return origin;
    }

    /** Makes it carry debug information, with this as its outermost scope. */
    public void describe(Scope body) {
        origin = new Origin(origin.position(), name(), body, null);
    }

    public boolean hasBindings() {
        return origin.scope() != null;
    }

    public Signature signature() {
        return signature;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public void add(Trait trait) {
        traits.add(trait);
    }

    public Tuning tuning() {
        return tuning;
    }

    public void setTuning(Tuning changed) {
        tuning = changed;
    }

    public @Nullable Handler handler() {
        return handler;
    }

    public void setHandler(Handler served) {
        handler = served;
    }

    /** The priority of {@code __bisr_}. */
    public OptionalInt bisr() {
        return bisr;
    }

    public void setBisr(int priority) {
        bisr = OptionalInt.of(priority);
    }

    /** The number of {@code __syscallfunc}: a call to this function is a SYSCALL. */
    public OptionalInt systemCall() {
        return systemCall;
    }

    public void setSystemCall(int number) {
        systemCall = OptionalInt.of(number);
    }

    public int alignment() {
        return alignment;
    }

    public void alignTo(int bytes) {
        alignment = Math.max(alignment, bytes);
    }

    @Override
    public boolean isDefined() {
        return !blocks.isEmpty();
    }

    /** Gives it parameters and an empty entry block. */
    public Block startBody(Signature defined) {
        signature = defined;
        for (Signature.Argument argument : defined.arguments()) {
            parameters.add(new Parameter(this, argument.type(), parameters.size()));
        }
        return newBlock();
    }

    /** Drops the other parameters, which must be unused, from a function that passes none on the stack by force. */
    public void keepParameters(List<Integer> indices) {
        List<Parameter> old = List.copyOf(parameters);
        List<Signature.Argument> arguments =
                indices.stream().map(signature.arguments()::get).toList();
        signature = new Signature(signature.result(), arguments, arguments.size(), false);
        parameters.clear();
        old.stream()
                .filter(parameter -> !indices.contains(parameter.index()) && parameter.replacement == null)
                .forEach(Local::disown);
        for (int index : indices) {
            Parameter renumbered = new Parameter(this, old.get(index).type(), parameters.size());
            renumbered.setRestricted(old.get(index).isRestricted());
            old.get(index).replaceUsesWith(renumbered);
            parameters.add(renumbered);
        }
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The live list. */
    public List<StackSlot> slots() {
        return slots;
    }

    /** The labels whose addresses the source takes, also those whose blocks are gone. The list is live. */
    public List<Label> takenLabels() {
        return takenLabels;
    }

    public StackSlot newSlot(String name, int size, int slotAlignment) {
        StackSlot slot = new StackSlot(this, name, size, slotAlignment);
        slots.add(slot);
        return slot;
    }

    /** It has no predecessors. */
    public Block entry() {
        return blocks.get(0);
    }

    /** The live list, entry first. The back end gets only reachable blocks, in reverse postorder. */
    public List<Block> blocks() {
        return blocks;
    }

    public boolean contains(Predicate<Instruction> wanted) {
        for (Block block : blocks) {
            for (Instruction each = block.first(); each != null; each = each.next()) {
                if (wanted.test(each)) {
                    return true;
                }
            }
        }
        return false;
    }

    public Block newBlock() {
        Block block = new Block(this, blockLimit++);
        blocks.add(block);
        return block;
    }

    public int valueLimit() {
        return valueLimit;
    }

    public int blockLimit() {
        return blockLimit;
    }

    int newValueId() {
        return valueLimit++;
    }

    /** Drops the blocks that cannot be reached and puts the others in reverse postorder. Tells whether any went. */
    public boolean orderBlocks() {
        boolean[] reached = new boolean[blockLimit];
        List<Block> order = reversePostorder(reached);
        boolean dropped = order.size() < blocks.size();
        for (Block block : blocks) {
            if (!reached[block.id()]) {
                for (Instruction instruction : block) {
                    instruction.replaceWith(new Undefined(instruction.type()));
                }
            }
        }
        blocks = order;
        return dropped;
    }

    /** The reachable blocks, each before its successors but for back edges; a first successor comes early. */
    public List<Block> reversePostorder() {
        return reversePostorder(new boolean[blockLimit]);
    }

    private List<Block> reversePostorder(boolean[] reached) {
        List<Block> order = new ArrayList<>(blocks.size());
        int[] visited = new int[blockLimit];
        Deque<Block> path = new ArrayDeque<>();
        path.push(entry());
        reached[entry().id()] = true;
        while (!path.isEmpty()) {
            Block block = path.peek();
            int index = block.successorCount() - ++visited[block.id()];
            if (index < 0) {
                order.add(path.pop());
            } else if (!reached[block.successor(index).id()]) {
                reached[block.successor(index).id()] = true;
                path.push(block.successor(index));
            }
        }
        Collections.reverse(order);
        return order;
    }
}
