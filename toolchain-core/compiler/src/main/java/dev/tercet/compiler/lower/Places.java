package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Type.I32;
import static dev.tercet.compiler.ir.Type.I64;
import static dev.tercet.compiler.ir.Type.PTR;
import static dev.tercet.compiler.ir.Type.VOID;

import dev.tercet.cfront.type.Member;
import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.AliasTag;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes places. */
final class Places {
    private static final Piece CIRCULAR_INDEX = new Piece(4, Short.BYTES, 0, Short.SIZE, 0);
    private static final Piece CIRCULAR_LENGTH = new Piece(6, Short.BYTES, 0, Short.SIZE, 0);

    private final Builder code;

    Places(Builder code) {
        this.code = code;
    }

    /** The part of a bit-field that lies in one loadable piece of its unit. */
    private record Piece(int offset, int size, int position, int width, int placeInField) {}

    Value read(Place place) {
        Member.BitField field = place.bitField();
        if (isSplitCircularPointer(place)) {
            Value base = code.load(PTR, place.address(), place.access(0).part(0, Integer.BYTES));
            return CircularPointers.make(code, base, load(place, CIRCULAR_LENGTH), load(place, CIRCULAR_INDEX));
        }
        if (field == null) {
            return code.load(Representation.of(place.type()), place.address(), place.access(place.size()));
        }
        List<Piece> pieces = pieces(field);
        boolean signed = place.type().isSigned();
        var type = Representation.of(place.type());
        Value result = new Constant(type, 0);
        for (Piece piece : pieces) {
            boolean top = piece.placeInField() + piece.width() == field.width();
            Value bits = code.extract(load(place, piece), piece.position(), piece.width(), signed && top);
            if (type == I64) {
                bits = code.op(signed && top ? Op.SEXT : Op.ZEXT, bits);
            }
            result = piece.placeInField() == 0
                    ? bits
                    : code.op(Op.OR, result, code.op(Op.SHL, bits, piece.placeInField()));
        }
        return result;
    }

    /** Stores a scalar, and gives the value that the place then holds. */
    Value write(Place place, Value value) {
        Member.BitField field = place.bitField();
        if (isSplitCircularPointer(place)) {
            Value bounds = code.op(Op.HIGH, value);
            code.store(
                    place.address(),
                    code.bitcast(PTR, code.op(Op.LOW, value)),
                    place.access(0).part(0, Integer.BYTES));
            store(place, CIRCULAR_INDEX, bounds);
            store(place, CIRCULAR_LENGTH, code.op(Op.SHR, bounds, Short.SIZE));
            return value;
        }
        if (field == null) {
            code.store(place.address(), value, place.access(place.size()));
            return value;
        }
        for (Piece piece : pieces(field)) {
            Value bits = piece.placeInField() == 0 ? value : code.op(Op.SHR, value, piece.placeInField());
            if (bits.type() == I64) {
                bits = code.op(Op.LOW, bits);
            }
            if (piece.width() < piece.size() * Byte.SIZE) {
                bits = code.insert(load(place, piece), bits, piece.position(), piece.width());
            }
            store(place, piece, bits);
        }
        boolean signed = place.type().isSigned();
        if (value.type() == I32) {
            return code.extract(value, 0, field.width(), signed);
        }
        int unused = Long.SIZE - field.width();
        return code.op(signed ? Op.SAR : Op.SHR, code.op(Op.SHL, value, unused), unused);
    }

    void copy(Place target, Place source, int size) {
        if (size > 0) {
            int alignment = Math.min(target.alignment(), source.alignment());
            boolean isVolatile = target.isVolatile() || source.isVolatile();
            Access access = new Access(size, false, alignment, isVolatile, AliasTag.ANY);
            code.emit(Op.COPY_MEMORY, VOID, access, target.address(), source.address());
        }
    }

    void clear(Place target, int size) {
        if (size > 0) {
            Access access = target.access(size).withTag(AliasTag.ANY);
            code.emit(Op.FILL_MEMORY, VOID, access, target.address(), Constant.ZERO);
        }
    }

    private Value load(Place place, Piece piece) {
        return code.load(I32, code.offset(place.address(), piece.offset()), access(place, piece));
    }

    private void store(Place place, Piece piece, Value value) {
        code.store(code.offset(place.address(), piece.offset()), value, access(place, piece));
    }

    /** Its three parts become three values, of which a loop changes only the index. */
    private static boolean isSplitCircularPointer(Place place) {
        return place.type().isCircularPointer() && !place.type().isVolatile();
    }

    private static Access access(Place place, Piece piece) {
        return place.access(piece.size()).part(piece.offset(), piece.size());
    }

    private static List<Piece> pieces(Member.BitField field) {
        List<Piece> pieces = new ArrayList<>();
        for (int offset = 0; offset < field.unitSize(); ) {
            int size = Representation.handyAlignment(field.unitSize() - offset);
            int from = Math.max(field.position(), offset * Byte.SIZE);
            int to = Math.min(field.position() + field.width(), (offset + size) * Byte.SIZE);
            if (from < to) {
                pieces.add(new Piece(offset, size, from - offset * Byte.SIZE, to - from, from - field.position()));
            }
            offset += size;
        }
        return pieces;
    }
}
