package dev.tercet.cfront.type;

import dev.tercet.base.diag.Limits;
import dev.tercet.base.diag.Position;

/**
 * Bounds a type as it would be with its typedefs, or a structure with its members' members, written out. Whatever
 * compares, prints or initialises one walks that form, which can double with each line of a source.
 */
public final class Extent {
    private static final int MAX_TYPEDEFS = 1000;
    private static final int MAX_PARTS = 1_000_000;

    private long parts;
    private int deepestTypedef;

    private Extent() {}

    public static void check(Type type, Position where) {
        Extent extent = new Extent();
        extent.add(type, 0);
        Limits.check(extent.deepestTypedef, MAX_TYPEDEFS, "typedefs within one another", where);
        Limits.check(extent.parts, MAX_PARTS, "parts in a type, with its typedefs written out", where);
    }

    public static void checkMembers(RecordType record) {
        Limits.check(
                record.membersAtAnyDepth(),
                MAX_PARTS,
                "members, counting those of members",
                record.token().position());
    }

    private void add(Type type, int typedefs) {
        deepestTypedef = Math.max(deepestTypedef, typedefs);
        if (++parts > MAX_PARTS) {
            return;
        }
        if (type instanceof TypedefType typedef) {
            add(typedef.aliased(), typedefs + 1);
        } else if (type instanceof QualifiedType qualified) {
            add(qualified.base(), typedefs);
        } else if (type instanceof ArrayType array) {
            add(array.target(), typedefs);
        } else if (type instanceof PointerType pointer) {
            add(pointer.target(), typedefs);
        } else if (type instanceof FunctionType function) {
            add(function.result(), typedefs);
            function.parameters().forEach(parameter -> add(parameter, typedefs));
        }
    }
}
