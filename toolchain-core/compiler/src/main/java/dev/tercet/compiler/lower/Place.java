package dev.tercet.compiler.lower;

import dev.tercet.cfront.type.Member;
import dev.tercet.cfront.type.RecordType;
import dev.tercet.cfront.type.Type;
import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.AliasTag;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Value;
import org.jspecify.annotations.Nullable;

/**
 * An object in memory: what an lvalue designates, or where a record's value lies.
 *
 * @param alignment what the address is known to be a multiple of
 * @param punned whether it was reached through a union or a cast, so that its type says nothing about what it overlaps
 */
record Place(
        Value address, Type type, int alignment, AliasTag tag, boolean punned, Member.@Nullable BitField bitField) {
    /** A place that may overlap objects of any type. */
    static Place untyped(Value address, Type type, int alignment) {
        return new Place(address, type, alignment, AliasTag.ANY, true, null);
    }

    int size() {
        return (int) type.size();
    }

    Access access(int size) {
        return new Access(size, size < Integer.BYTES && type.isSigned(), alignment, isVolatile(), tag);
    }

    /** A volatile member makes an access to the whole volatile, but not in a temporary or a register's local image. */
    boolean isVolatile() {
        boolean isPrivateCopy = address instanceof StackSlot slot
                && (slot.name().isEmpty() || (type.bare() instanceof RecordType record && record.isUnion()));
        return isPrivateCopy ? type.isVolatile() : type.hasVolatilePart();
    }

    int alignmentAt(long offset) {
        return Integer.lowestOneBit(alignment | (int) offset);
    }
}
