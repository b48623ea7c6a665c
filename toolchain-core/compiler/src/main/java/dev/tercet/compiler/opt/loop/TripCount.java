package dev.tercet.compiler.opt.loop;

import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Condition;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.facts.Claim;
import dev.tercet.compiler.opt.facts.Ranges;
import dev.tercet.compiler.opt.memory.Pointer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The test at a loop's bottom, where it says how often the loop goes round: while {@code counter + offset condition
 * limit} holds. Other exits may end the loop sooner.
 */
record TripCount(LoopForm form, Instruction counter, int step, int offset, Condition condition, Value limit) {
    static @Nullable TripCount of(LoopForm form) {
        Claim claim = Claim.on(form.back());
        if (claim == null
                || form.latch().outgoing().stream().allMatch(edge -> form.loop().contains(edge.to()))) {
            return null;
        }
        claim = form.loop().isInvariant(claim.right()) ? claim : claim.swapped();
        if (!form.loop().isInvariant(claim.right()) || !(claim.left() instanceof Instruction tested)) {
            return null;
        }
        Instruction counter = tested;
        int offset = 0;
        if ((tested.op() == Op.ADD || tested.op() == Op.PTR_ADD)
                && tested.operand(0) instanceof Instruction base
                && tested.operand(1) instanceof Constant addend) {
            counter = base;
            offset = addend.intValue();
        }
        int step = form.stepOf(counter);
        Condition condition = claim.condition();
        boolean approaches = condition == Condition.NE || (condition != Condition.EQ && condition.holds(-step));
        return step == 0 || step == Integer.MIN_VALUE || !approaches
                ? null
                : new TripCount(form, counter, step, offset, condition, claim.right());
    }

    Value start() {
        return counter.operand(form.entry().index());
    }

    /** How often the body runs, if that is a constant; else 0. */
    long rounds() {
        long first;
        long last;
        if (start() instanceof Constant from && limit instanceof Constant to) {
            int value = from.intValue() + offset;
            first = condition.isUnsigned() ? Integer.toUnsignedLong(value) : value;
            last = condition.isUnsigned() ? to.unsigned() : to.bits();
        } else if (counter.type() == Type.PTR
                && Pointer.of(start()).base().equals(Pointer.of(limit).base())) {
            first = (long) Pointer.of(start()).offset() + offset;
            last = Pointer.of(limit).offset();
        } else {
            return 0;
        }
        if (!condition.holds(Long.compare(first, last))) {
            return 1;
        }
        long distance = step > 0 ? last - first : first - last;
        long stride = Math.abs(step);
        if (condition == Condition.NE) {
            return distance > 0 && distance % stride == 0 ? distance / stride + 1 : 0;
        }
        long repeats = (distance - (isInclusive() ? 0 : 1)) / stride + 1;
        long end = first + repeats * step;
        boolean wraps = counter.type() != Type.PTR
                && end != (condition.isUnsigned() ? Integer.toUnsignedLong((int) end) : (int) end);
        return wraps ? 0 : repeats + 1;
    }

    /** Whether {@link #repeats} can work the count out, and with no more than a subtraction and a shift. */
    boolean isComputable(Ranges ranges) {
        if (rounds() > 0) {
            return true;
        }
        boolean single = Math.abs(step) == 1 && !isInclusive();
        boolean cannotWrap = counter.type() == Type.PTR || isSignedThroughout();
        return Integer.bitCount(Math.abs(step)) == 1
                && (single || cannotWrap)
                && (condition == Condition.NE ? single || mustMeetLimit() : isGuarded(ranges));
    }

    /** Whether no overflow is allowed: in the step, and in other sums that make the start and the tested value. */
    private boolean isSignedThroughout() {
        if (condition.isUnsigned()
                || !((Instruction) counter.operand(form.back().index())).noWrap()) {
            return false;
        }
        if (offset == step || condition == Condition.NE) {
            return true;
        }
        Claim claim = Objects.requireNonNull(Claim.on(form.back()));
        Value tested = form.loop().isInvariant(claim.right()) ? claim.left() : claim.right();
        return start() instanceof Instruction sum && sum.noWrap() && (offset == 0 || ((Instruction) tested).noWrap());
    }

    /** A longer step may pass the limit by, which is no fault if something else ends the loop before it overflows. */
    private boolean mustMeetLimit() {
        return form.loop().exits().size() == 1 && !form.has(Op.CALL) && !form.has(Op.ASM);
    }

    /** Makes the number of times that the loop jumps back. */
    Value repeats(Builder code) {
        if (rounds() > 0) {
            return Constant.i32(rounds() - 1);
        }
        Op difference = counter.type() == Type.PTR ? Op.PTR_DIFF : Op.SUB;
        Value first = condition == Condition.NE ? start() : Objects.requireNonNull(beforeFirst());
        Value distance = step > 0 ? code.op(difference, limit, first) : code.op(difference, first, limit);
        int done = condition == Condition.NE ? offset * Integer.signum(step) : isInclusive() ? 0 : 1;
        return code.op(Op.SHR, code.op(Op.SUB, distance, done), Integer.numberOfTrailingZeros(step));
    }

    /** The value that the test would have had one round before the first, if the function has it at hand. */
    private @Nullable Value beforeFirst() {
        if (offset == step) {
            return start();
        }
        return start() instanceof Instruction sum
                        && (sum.op() == Op.ADD || sum.op() == Op.PTR_ADD)
                        && sum.operand(1).is((long) step - offset)
                ? sum.operand(0)
                : null;
    }

    private boolean isInclusive() {
        return condition.holds(0);
    }

    /** Whether the test is known to have held before the first round, as it has after rotation. */
    private boolean isGuarded(Ranges ranges) {
        Value first = beforeFirst();
        if (first == null) {
            return false;
        }
        Claim wanted = new Claim(condition, first, limit);
        List<Claim> claims = Claim.above(form.header(), form.dominators());
        return claims.stream().anyMatch(claim -> claim.decides(wanted).orElse(false))
                || (counter.type() == Type.I32
                        && ranges.given(first, claims)
                                .decides(condition, ranges.given(limit, claims))
                                .orElse(false));
    }
}
