package dev.tercet.cfront.type;

import org.jspecify.annotations.Nullable;

/**
 * A C type. Qualifiers and typedef names are wrappers; the questions below see through them, and {@link #bare} removes
 * them before a test with {@code instanceof}.
 */
public sealed interface Type
        permits BasicType, EnumType, PointerType, ArrayType, FunctionType, RecordType, QualifiedType, TypedefType {
    /** In bytes; 0 for an incomplete type and for a variable-length array. */
    long size();

    /** In bytes: the least that an object of this type is guaranteed. */
    int alignment();

    /** Without typedef names and qualifiers at the top. */
    default Type bare() {
        return this;
    }

    /** A set of {@link Qualifier} bits. An array has those of its elements. */
    default int qualifiers() {
        return 0;
    }

    default boolean isComplete() {
        return true;
    }

    default boolean has(Qualifier qualifier) {
        return (qualifiers() & qualifier.bit()) != 0;
    }

    default boolean isConst() {
        return has(Qualifier.CONST);
    }

    default boolean isVolatile() {
        return has(Qualifier.VOLATILE);
    }

    /** Whether it is volatile, or an element or a member at any depth is. */
    default boolean hasVolatilePart() {
        Type element = this;
        while (element.isArray() && !element.isVolatile()) {
            element = element.target();
        }
        return element.isVolatile() || (element.bare() instanceof RecordType record && record.hasVolatileMember());
    }

    /** The basic type, which for an enumeration is its underlying type; null for a derived type. */
    default @Nullable BasicType basic() {
        Type bare = bare();
        if (bare instanceof BasicType basic) {
            return basic;
        }
        return bare instanceof EnumType enumeration ? enumeration.underlying() : null;
    }

    private boolean isOf(BasicType.Family family) {
        BasicType basic = basic();
        return basic != null && basic.family() == family;
    }

    default boolean isVoid() {
        return bare() == BasicType.VOID;
    }

    /** The type of an expression that has been reported as wrong. A tree without errors has none. */
    default boolean isError() {
        return bare() == BasicType.ERROR;
    }

    /** Includes enumerations, {@code _Bool} and {@code __bit}. */
    default boolean isInteger() {
        return isOf(BasicType.Family.INTEGER);
    }

    /** {@code _Bool} or {@code __bit}. */
    default boolean isBoolean() {
        return bare() == BasicType.BOOL || bare() == BasicType.BIT;
    }

    /** A real floating type. Its size, not its name, tells single from double precision. */
    default boolean isFloating() {
        return isOf(BasicType.Family.FLOATING);
    }

    default boolean isFractional() {
        return isOf(BasicType.Family.FRACTIONAL);
    }

    default boolean isPacked() {
        return isOf(BasicType.Family.PACKED);
    }

    /** False for pointers. For a packed type, whether its lanes are signed. */
    default boolean isSigned() {
        BasicType basic = basic();
        return basic != null && basic.signed();
    }

    default boolean isPointer() {
        return bare() instanceof PointerType;
    }

    default boolean isCircularPointer() {
        return bare() instanceof PointerType pointer && pointer.target().has(Qualifier.CIRCULAR);
    }

    default boolean isArray() {
        return bare() instanceof ArrayType;
    }

    default boolean isVariableLengthArray() {
        return bare() instanceof ArrayType array && array.sizeVariable() != null;
    }

    default boolean isFunction() {
        return bare() instanceof FunctionType;
    }

    /** A structure, a union or a complex number, which is laid out, copied and passed as a structure. */
    default boolean isRecord() {
        return bare() instanceof RecordType;
    }

    default boolean isComplex() {
        return bare() instanceof RecordType record && record.kind() == RecordType.Kind.COMPLEX;
    }

    /** Integer, real floating, fractional or packed. */
    default boolean isArithmetic() {
        BasicType basic = basic();
        return basic != null && basic.family() != BasicType.Family.NONE;
    }

    /** What fits a register or a pair: {@link #isArithmetic} or a pointer. */
    default boolean isScalar() {
        return isArithmetic() || isPointer();
    }

    /** What a pointer points to, or an array's element. */
    default Type target() {
        Type bare = bare();
        if (bare instanceof PointerType || bare instanceof ArrayType) {
            return bare.target();
        }
        throw new IllegalStateException(this + " has no target");
    }

    /** With these {@link Qualifier} bits as well. */
    default Type qualified(int added) {
        if ((added & ~qualifiers()) == 0) {
            return this;
        }
        if (bare() instanceof ArrayType array) {
            Type element = array.target().qualified(added | qualifiers());
            Type changed = new ArrayType(element, array.length(), array.sizeVariable());
            // The qualifiers go to the elements, but an alignment that a typedef gives stays with the whole.
            if (this instanceof TypedefType name
                    && alignment() != array.alignment()
                    && !changed.has(Qualifier.UNALIGNED)) {
                return new TypedefType(name.token(), changed, alignment(), name.explicitlySigned());
            }
            return changed;
        }
        if (this instanceof QualifiedType inner) {
            return new QualifiedType(inner.base(), inner.added() | added);
        }
        return new QualifiedType(this, added);
    }

    /** Without qualifiers, but with as many typedef names as that allows. */
    default Type unqualified() {
        if (qualifiers() == 0) {
            return this;
        }
        if (this instanceof QualifiedType qualified) {
            return qualified.base().unqualified();
        }
        return this instanceof TypedefType typedef ? typedef.aliased().unqualified() : this;
    }
}
