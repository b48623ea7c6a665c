package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.DeclarationErrors.ARRAY_INITIALIZER;
import static dev.tercet.cfront.diag.DeclarationErrors.BAD_DESIGNATOR;
import static dev.tercet.cfront.diag.DeclarationErrors.CANNOT_INITIALIZE;
import static dev.tercet.cfront.diag.DeclarationErrors.TOO_LARGE;
import static dev.tercet.cfront.diag.SyntaxErrors.NOT_SUPPORTED;
import static dev.tercet.cfront.diag.Warnings.EXCESS_INITIALIZER;

import dev.tercet.base.diag.Limits;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Initializer;
import dev.tercet.cfront.tree.Operands;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.ArrayType;
import dev.tercet.cfront.type.Compatibility;
import dev.tercet.cfront.type.Member;
import dev.tercet.cfront.type.RecordType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Flattens one initialiser (C99 6.7.8). */
final class InitializerBuilder {
    /** The image of a static object is held in memory, up to its last initialised byte. */
    private static final long MAX_INITIALIZED_SIZE = 1 << 28;

    private static final long SMALL_OBJECT = 1 << 20;
    private static final long BYTES_PER_ELEMENT = 400;

    /** A part of the object. */
    private record Place(Type type, long offset, Member.@Nullable BitField bitField) {}

    /** An aggregate that is being filled, and the element or member that comes next. */
    private static final class Level {
        final Place place;
        long index;

        Level(Place place) {
            this.place = place;
        }
    }

    private final Checker checker;
    private final Variable object;
    /** By twice the position in bits, plus one for a scalar, so that a string comes before a changed character. */
    private final NavigableMap<Long, Initializer.Entry> entries = new TreeMap<>();

    private long rangeElements;

    private final Map<Place, Long> activeMembers = new HashMap<>();
    /** In bytes: the end of the last element of an array without a length. */
    private long openEnd;

    private boolean refusedGrowth;

    InitializerBuilder(Checker checker, Variable object) {
        this.checker = checker;
        this.object = object;
    }

    /** Also completes the type of an array that has no length. */
    Initializer build(WrittenInitializer written) {
        Type type = object.type();
        fill(new Place(type, 0, null), written);
        if (type.isArray() && !type.isComplete()) {
            object.setType(new ArrayType(
                    type.target(), openEnd / Math.max(1, type.target().size())));
        }
        return new Initializer(Math.max(object.type().size(), openEnd), List.copyOf(entries.values()));
    }

    private void fill(Place place, WrittenInitializer written) {
        Expr value = written.value();
        if (value != null) {
            store(place, value);
            return;
        }
        List<WrittenInitializer> items = written.items();
        clear(place);
        boolean single = !items.isEmpty()
                && items.get(0).designators().isEmpty()
                && (!isAggregate(place.type())
                        || isStringFor(place.type(), items.get(0).value()));
        if (single && !(place.type().isComplex() && items.size() == 2)) {
            fill(place, items.get(0));
            if (items.size() > 1 && !place.type().isError()) {
                checker.report(items.get(1).token(), EXCESS_INITIALIZER, place.type());
            }
        } else if (!place.type().isError()) {
            fillList(place, items);
        }
    }

    private void fillList(Place place, List<WrittenInitializer> items) {
        Deque<Level> path = new ArrayDeque<>();
        path.push(new Level(place));
        boolean warned = false;
        for (WrittenInitializer item : items) {
            if (!item.designators().isEmpty()) {
                popTo(path, 1);
                if (!designate(path, item, 0)) {
                    return;
                }
            } else if (!put(path, item) && !warned) {
                checker.report(item.token(), EXCESS_INITIALIZER, place.type());
                warned = true;
            }
        }
    }

    /** Follows the item's designators from the given one on, and stores it. False after an error. */
    private boolean designate(Deque<Level> path, WrittenInitializer item, int position) {
        WrittenInitializer.Designator designator = item.designators().get(position);
        if (designator.isMember()) {
            return selectMember(path, designator.token()) && descend(path, item, position);
        }
        Level level = path.element();
        Type type = level.place.type();
        if (!type.isArray() || designator.last() >= count(type)) {
            return fail(designator.token(), "[" + designator.last() + "]", type);
        } else if (designator.last() * type.target().size() > MAX_INITIALIZED_SIZE) {
            checker.report(designator.token(), TOO_LARGE, "the initialised part", MAX_INITIALIZED_SIZE);
            return false;
        } else if (designator.first() < designator.last() && !object.isStatic() && hasSideEffects(item)) {
            checker.report(item.token(), NOT_SUPPORTED, "a side effect in the initialiser of a range");
            return false;
        }
        if (designator.first() < designator.last()) {
            // Ranges within ranges multiply, so all of the object's are counted.
            rangeElements += (designator.last() - designator.first()) * (1 + partsOfLiterals(item));
            Limits.checkMemory(
                    BYTES_PER_ELEMENT * rangeElements,
                    "the elements of this range",
                    designator.token().position());
        }
        int depth = path.size();
        int errors = checker.reporter.errorCount();
        for (long index = designator.first(); index <= designator.last(); index++) {
            popTo(path, depth);
            level.index = index;
            if (!descend(path, item, position) || checker.reporter.errorCount() > errors) {
                return false;
            }
        }
        return true;
    }

    private boolean descend(Deque<Level> path, WrittenInitializer item, int position) {
        if (position == item.designators().size() - 1) {
            put(path, item);
            return true;
        }
        path.push(new Level(enter(path.element())));
        return designate(path, item, position + 1);
    }

    private boolean selectMember(Deque<Level> path, Token name) {
        Level level = path.element();
        if (!(level.place.type().bare() instanceof RecordType record)) {
            return fail(name, "." + name.text(), level.place.type());
        }
        Member member = checker.accesses.find(level.place.type(), name);
        if (member == null) {
            return false;
        }
        level.index = record.indexOf(member);
        if (member.isAnonymous()) {
            path.push(new Level(enter(level)));
            return selectMember(path, name);
        }
        return true;
    }

    private boolean fail(Token at, String designator, Type type) {
        if (!type.isError()) {
            checker.report(at, BAD_DESIGNATOR, designator, type);
        }
        return false;
    }

    /** Stores an item at the next place, entering aggregates whose braces are left out. False if there is none. */
    private boolean put(Deque<Level> path, WrittenInitializer item) {
        Expr value = item.value();
        while (true) {
            Level level = path.element();
            if (level.index >= count(level.place.type())) {
                if (path.size() == 1) {
                    return false;
                }
                path.pop();
                advance(path.element());
                continue;
            }
            Place place = enter(level);
            if (value == null || !isAggregate(place.type()) || takesWhole(place.type(), value)) {
                fill(place, item);
                advance(level);
                return true;
            }
            if (level.place.type().isArray() && place.type().size() == 0) {
                // No element has room for the value, however many there are.
                level.index = Long.MAX_VALUE;
            } else {
                path.push(new Level(place));
            }
        }
    }

    private static void advance(Level level) {
        boolean union = level.place.type().bare() instanceof RecordType record && record.isUnion();
        level.index = union ? Long.MAX_VALUE : level.index + 1;
    }

    private static void popTo(Deque<Level> path, int depth) {
        while (path.size() > depth) {
            path.pop();
        }
    }

    /** The place of the level's next element or member. */
    private Place enter(Level level) {
        Place outer = level.place;
        if (outer.type().bare() instanceof RecordType record) {
            Long before = record.isUnion() ? activeMembers.put(outer, level.index) : null;
            if (before != null && before != level.index) {
                clear(outer);
            }
            Member member = record.members().get((int) level.index);
            return new Place(member.type(), outer.offset() + member.offset(), member.bitField());
        }
        Type element = outer.type().target();
        long offset = outer.offset() + level.index * element.size();
        if (!outer.type().isComplete()) {
            checkGrowth(outer);
            openEnd = Math.max(openEnd, offset + element.size());
        }
        return new Place(element, offset, null);
    }

    private void checkGrowth(Place array) {
        if (!endsIn(object.type(), 0, array) && !refusedGrowth) {
            refusedGrowth = true;
            checker.report(
                    object.token(), CANNOT_INITIALIZE, "a flexible array member", "more of the object follows it");
        }
    }

    /** Whether the part of the object that has this type and offset is the array, or has nothing after it. */
    private static boolean endsIn(Type type, long offset, Place array) {
        if (!(type.bare() instanceof RecordType record) || record.members().isEmpty()) {
            return offset == array.offset() && type.equals(array.type());
        }
        List<Member> members = record.members();
        return members.subList(record.isUnion() ? 0 : members.size() - 1, members.size()).stream()
                .anyMatch(last -> endsIn(last.type(), offset + last.offset(), array));
    }

    private static long count(Type type) {
        if (type.bare() instanceof ArrayType array) {
            boolean endless = !array.isComplete() && array.target().size() > 0;
            return endless ? Long.MAX_VALUE : array.length();
        }
        return type.bare() instanceof RecordType record ? record.members().size() : 0;
    }

    private static void checkMemory(Place place, Expr value) {
        if (place.offset() > SMALL_OBJECT) {
            Limits.checkContents(place.offset(), value.token().position());
        }
    }

    private void store(Place place, Expr value) {
        Type type = place.type();
        if (value.type().isError() || type.isError()) {
            return;
        } else if (place.offset() > MAX_INITIALIZED_SIZE) {
            checker.report(value.token(), TOO_LARGE, "the initialised part", MAX_INITIALIZED_SIZE);
            return;
        } else if (!type.isArray()) {
            checkMemory(place, value);
            add(place, type.unqualified(), checker.assignments.convert(value, type, "the initialiser"));
            return;
        } else if (!takesWhole(type, value)) {
            checker.report(value.token(), ARRAY_INITIALIZER, type);
            return;
        }
        long length = count(value.type());
        if (!type.isComplete()) {
            checkGrowth(place);
            openEnd = Math.max(openEnd, place.offset() + value.type().size());
        } else if (length - 1 > count(type)) {
            checker.report(value.token(), EXCESS_INITIALIZER, type);
        }
        add(place, new ArrayType(type.target(), Math.min(length, count(type))), value);
    }

    private void add(Place place, Type type, Expr value) {
        if (!value.type().isError()) {
            clear(place);
            Initializer.Entry entry = new Initializer.Entry(place.offset(), type, place.bitField(), value);
            long key = firstBit(place) * 2 + (type.isScalar() ? 1 : 0);
            // An empty member has the position of the next one.
            if (type.size() > 0 || !entries.containsKey(key)) {
                entries.put(key, entry);
            }
        }
    }

    /** Forgets what was stored in a place, and any structure value that it is a part of. */
    private void clear(Place place) {
        long start = firstBit(place) * 2;
        Member.BitField field = place.bitField();
        long end = start + 2 * (field == null ? place.type().size() * Byte.SIZE : field.width());
        if (end == start) {
            return;
        }
        Map.Entry<Long, Initializer.Entry> before = entries.floorEntry(start);
        if (before != null && before.getValue().type().isRecord()) {
            Initializer.Entry whole = before.getValue();
            // In bits, since the unit of a bit-field may begin in the member before it.
            if ((whole.offset() + whole.type().size()) * Byte.SIZE > firstBit(place)) {
                entries.remove(before.getKey());
            }
        }
        if (!entries.isEmpty() && entries.lastKey() >= start) {
            entries.subMap(place.type().isScalar() ? start + 1 : start, end).clear();
        }
    }

    private static long firstBit(Place place) {
        Member.BitField field = place.bitField();
        return place.offset() * Byte.SIZE + (field == null ? 0 : field.position());
    }

    private static boolean isAggregate(Type type) {
        return type.isArray() || (type.isRecord() && !type.isComplex());
    }

    private static boolean takesWhole(Type type, Expr value) {
        if (type.isArray()) {
            return isStringFor(type, value)
                    || (value.plain() instanceof Expr.CompoundLiteral
                            && Compatibility.compatibleUnqualified(type, value.type()));
        }
        return type.bare().equals(value.type().bare()) || value.type().isError();
    }

    private static boolean isStringFor(Type type, @Nullable Expr value) {
        return value != null
                && type.isArray()
                && value.type().isArray()
                && Nodes.stringLiteral(value) != null
                && type.target().isInteger()
                && type.target().size() == value.type().target().size();
    }

    /** A compound literal is filled anew for each element of a range, and may have ranges itself. */
    private static long partsOfLiterals(WrittenInitializer item) {
        Expr value = item.value();
        return value != null
                ? partsOfLiterals(value, false)
                : item.items().stream()
                        .mapToLong(InitializerBuilder::partsOfLiterals)
                        .sum();
    }

    private static long partsOfLiterals(Expr node, boolean inLiteral) {
        long parts = inLiteral ? 1 : 0;
        for (Expr operand : Operands.of(node)) {
            parts += partsOfLiterals(operand, inLiteral || node instanceof Expr.CompoundLiteral);
        }
        return parts;
    }

    private static boolean hasSideEffects(WrittenInitializer item) {
        Expr value = item.value();
        return value != null
                ? Operands.hasSideEffects(value)
                : item.items().stream().anyMatch(InitializerBuilder::hasSideEffects);
    }
}
