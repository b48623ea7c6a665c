package dev.tercet.compiler.backend.mir;

import java.util.function.IntConsumer;

/**
 * A set of registers that is never changed. It is a binary tree over words of bits, and shares all that it can with the
 * sets it was made from, so that a union or a difference costs little where they are alike, however large they are.
 */
public final class RegisterSet {
    /** How many registers each half stands for; 0 in a leaf, whose halves are itself. */
    private final int half;

    private final RegisterSet low;
    private final RegisterSet high;
    private final long bits;
    private final int size;

    private RegisterSet(long bits) {
        this.half = 0;
        this.low = this;
        this.high = this;
        this.bits = bits;
        this.size = Long.bitCount(bits);
    }

    private RegisterSet(int half, RegisterSet low, RegisterSet high) {
        this.half = half;
        this.low = low;
        this.high = high;
        this.bits = 0;
        this.size = low.size + high.size;
    }

    /** An empty set for the registers below the limit. Only sets that stem from the same one can be combined. */
    static RegisterSet emptyBelow(int limit) {
        RegisterSet empty = new RegisterSet(0);
        for (int covered = Long.SIZE; covered < limit; covered *= 2) {
            empty = new RegisterSet(covered, empty, empty);
        }
        return empty;
    }

    public int size() {
        return size;
    }

    public boolean contains(int register) {
        RegisterSet part = this;
        while (part.half != 0) {
            part = (register & part.half) == 0 ? part.low : part.high;
        }
        return Registers.contains(part.bits, register % Long.SIZE);
    }

    RegisterSet with(int register) {
        return contains(register) ? this : flipped(register);
    }

    RegisterSet without(int register) {
        return contains(register) ? flipped(register) : this;
    }

    private RegisterSet flipped(int register) {
        if (half == 0) {
            return new RegisterSet(bits ^ Registers.bit(register % Long.SIZE));
        }
        return (register & half) == 0
                ? new RegisterSet(half, low.flipped(register), high)
                : new RegisterSet(half, low, high.flipped(register));
    }

    RegisterSet union(RegisterSet other) {
        if (this == other || size == 0 || other.size == 0) {
            return size == 0 ? other : this;
        }
        RegisterSet both = half == 0
                ? new RegisterSet(bits | other.bits)
                : new RegisterSet(half, low.union(other.low), high.union(other.high));
        if (both.size == size) {
            return this;
        }
        return both.size == other.size ? other : both;
    }

    /** Gives its registers that the other set lacks, in ascending order. */
    public void forEachNotIn(RegisterSet other, IntConsumer action) {
        forEachNotIn(other, 0, action);
    }

    private void forEachNotIn(RegisterSet other, int first, IntConsumer action) {
        if (this == other || size == 0) {
            return;
        }
        for (long left = bits & ~other.bits; left != 0; left &= left - 1) {
            action.accept(first + Long.numberOfTrailingZeros(left));
        }
        if (half != 0) {
            low.forEachNotIn(other.low, first, action);
            high.forEachNotIn(other.high, first + half, action);
        }
    }
}
