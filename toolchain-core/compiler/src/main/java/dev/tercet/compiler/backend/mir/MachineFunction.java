package dev.tercet.compiler.backend.mir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A function on its way from selection to text: blocks, virtual registers and frame. */
public final class MachineFunction {
    private final String name;
    private final CodeGoal goal;
    private final List<Bank> banks = new ArrayList<>();
    private final BitSet pairStarts = new BitSet();
    private final List<FrameSlot> slots = new ArrayList<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final FrameSlot incoming = new FrameSlot(FrameSlot.Area.INCOMING, 0, 8);
    private List<MachineBlock> blocks = new ArrayList<>();
    private long reserved = Registers.RESERVED;
    private int labels;
    private int outgoingBytes;
    private int frameBytes;
    private boolean growsAtRunTime;
    private boolean resumable;
    private boolean handler;

    /**
     * The constant data of a switch.
     *
     * @param label also the text of the indirect jump that uses it
     * @param keys the values to search, or none for a table that is indexed
     * @param targets for each entry, which of that jump's successors it goes to
     */
    public record Table(String label, int[] keys, int[] targets) {}

    public MachineFunction(String name, CodeGoal goal) {
        this.name = name;
        this.goal = goal;
    }

    public String name() {
        return name;
    }

    public CodeGoal goal() {
        return goal;
    }

    public List<MachineBlock> blocks() {
        return blocks;
    }

    public MachineBlock entry() {
        return blocks.get(0);
    }

    public MachineBlock newBlock() {
        MachineBlock block = new MachineBlock(labels++);
        block.setIndex(blocks.size());
        blocks.add(block);
        return block;
    }

    /** The assembly label of a block. */
    public String labelOf(MachineBlock block) {
        return ".L" + block.label() + "." + name;
    }

    public int newRegister(Bank bank) {
        banks.add(bank);
        return registerCount() - 1;
    }

    /** Gives the even half; the odd one is the next number. */
    public int newPair(Bank bank) {
        if (registerCount() % 2 != 0) {
            newRegister(bank);
        }
        int even = newRegister(bank);
        newRegister(bank);
        pairStarts.set(even);
        return even;
    }

    /** One more than the highest register number. */
    public int registerCount() {
        return Registers.FIRST_VIRTUAL + banks.size();
    }

    public Bank bank(int register) {
        if (Registers.isVirtual(register)) {
            return banks.get(register - Registers.FIRST_VIRTUAL);
        }
        if (register == Registers.CARRY) {
            return Bank.CARRY;
        }
        return Registers.isAddress(register) ? Bank.ADDRESS : Bank.DATA;
    }

    /** Whether a virtual register is either half of a pair. */
    public boolean isPaired(int register) {
        return pairStarts.get(register & ~1);
    }

    public FrameSlot newSlot(FrameSlot.Area area, int size, int alignment) {
        FrameSlot slot = new FrameSlot(area, size, alignment);
        slots.add(slot);
        return slot;
    }

    public List<FrameSlot> slots() {
        return slots;
    }

    /** Keeps at least so many bytes at the top of the stack for the arguments of callees. */
    public void reserveOutgoing(int bytes) {
        outgoingBytes = Math.max(outgoingBytes, Ints.alignUp(bytes, 8));
    }

    public int outgoingBytes() {
        return outgoingBytes;
    }

    /** Where the caller left its arguments. */
    public FrameSlot incoming() {
        return incoming;
    }

    public int frameBytes() {
        return frameBytes;
    }

    public void setFrameBytes(int bytes) {
        frameBytes = bytes;
    }

    /** By label. */
    public Map<String, Table> tables() {
        return tables;
    }

    /** Whether it moves the stack pointer after its prologue, and so needs a frame pointer. */
    public boolean growsAtRunTime() {
        return growsAtRunTime;
    }

    /** The register from which the frame is reached after the prologue. */
    public int frameBase() {
        return growsAtRunTime ? Registers.FRAME_POINTER : Registers.SP;
    }

    public void markGrowsAtRunTime() {
        growsAtRunTime = true;
        reserve(Registers.FRAME_POINTER);
    }

    /** Whether it calls something like {@code setjmp}, where it can resume by a path that its blocks do not show. */
    public boolean isResumable() {
        return resumable;
    }

    public void markResumable() {
        resumable = true;
    }

    /** Whether it serves an interrupt or a trap, and so must save the lower context before it uses it. */
    public boolean isHandler() {
        return handler;
    }

    public void markHandler() {
        handler = true;
    }

    /** The registers that the allocator must leave alone and that always count as live. */
    public long reserved() {
        return reserved;
    }

    public void reserve(int register) {
        reserved |= Registers.bit(register);
    }

    /** Drops unreachable blocks, sorts the others in reverse postorder and finds their predecessors. */
    public void reorder() {
        BitSet seen = new BitSet(labels);
        List<MachineBlock> order = reachableFrom(entry(), seen);
        for (MachineBlock block : blocks) {
            if (block.isAddressTaken() && !seen.get(block.label())) {
                // Nothing jumps here, so only the label is needed.
                block.setInsns(new ArrayList<>(List.of(new Insn(Opcode.UNREACHABLE, 0))));
                block.successors().clear();
                order.add(block);
            }
        }
        setOrder(order);
    }

    private static List<MachineBlock> reachableFrom(MachineBlock root, BitSet seen) {
        List<MachineBlock> order = new ArrayList<>();
        Deque<MachineBlock> path = new ArrayDeque<>(List.of(root));
        Ints remaining = new Ints();
        remaining.add(root.successors().size());
        seen.set(root.label());
        while (!path.isEmpty()) {
            int left = remaining.removeLast();
            if (left == 0) {
                order.add(path.pop());
                continue;
            }
            remaining.add(left - 1);
            MachineBlock next = path.element().successor(left - 1);
            if (!seen.get(next.label())) {
                seen.set(next.label());
                path.push(next);
                remaining.add(next.successors().size());
            }
        }
        Collections.reverse(order);
        return order;
    }

    /** Makes these the blocks, in this order. */
    public void setOrder(List<MachineBlock> order) {
        blocks = order;
        for (int i = 0; i < order.size(); i++) {
            order.get(i).setIndex(i);
            order.get(i).predecessors().clear();
        }
        for (MachineBlock block : order) {
            for (MachineBlock successor : block.successors()) {
                successor.predecessors().add(block);
            }
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name).append('\n');
        for (MachineBlock block : blocks) {
            text.append(block + ": -> " + block.successors() + "\n");
            block.insns().forEach(insn -> text.append("    ").append(insn).append('\n'));
        }
        return text.toString();
    }
}
