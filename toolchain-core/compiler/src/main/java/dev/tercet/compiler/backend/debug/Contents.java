package dev.tercet.compiler.backend.debug;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;

/**
 * Which names each place holds at one point of the code. A place is a physical register or a spill slot. The places of
 * one name always hold equal values.
 */
final class Contents {
    /** A spill slot's place is this plus its offset in the frame. */
    static final int FIRST_SLOT = 64;

    /** The sets are never changed, so copies can share them. */
    private final Map<Integer, Set<Integer>> byPlace;

    private final Map<Integer, Set<Integer>> byName;

    private final Set<Integer> moved = new HashSet<>();

    Contents() {
        this(new HashMap<>(), new HashMap<>());
    }

    private Contents(Map<Integer, Set<Integer>> byPlace, Map<Integer, Set<Integer>> byName) {
        this.byPlace = byPlace;
        this.byName = byName;
    }

    Contents copy() {
        return new Contents(new HashMap<>(byPlace), new HashMap<>(byName));
    }

    int size() {
        return byPlace.size();
    }

    /**
     * Gives each name whose places may have changed since the last such question, which was put to {@code earlier}.
     */
    void forEachMove(Contents earlier, IntConsumer action) {
        earlier.moved.forEach(action::accept);
        if (earlier != this) {
            forEachNameElsewhereIn(earlier, action);
            earlier.forEachNameElsewhereIn(this, action);
        }
        moved.clear();
    }

    private void forEachNameElsewhereIn(Contents other, IntConsumer action) {
        byName.forEach((name, places) -> {
            if (!places.equals(other.placesOf(name))) {
                action.accept(name);
            }
        });
    }

    Set<Integer> placesOf(int name) {
        return byName.getOrDefault(name, Set.of());
    }

    Set<Integer> namesIn(int place) {
        return byPlace.getOrDefault(place, Set.of());
    }

    void clear(int place) {
        namesIn(place).forEach(name -> remove(place, name));
    }

    void clearRegisters(long set) {
        for (long left = set; left != 0; left &= left - 1) {
            clear(Long.numberOfTrailingZeros(left));
        }
    }

    void clearSlots() {
        List.copyOf(byPlace.keySet()).stream()
                .filter(place -> place >= FIRST_SLOT)
                .forEach(this::clear);
    }

    /** Notes that the name's value is in the place; if that is news, what was known was about an older value. */
    void learn(int place, int name) {
        if (!namesIn(place).contains(name)) {
            placesOf(name).forEach(other -> remove(other, name));
            add(place, name);
        }
    }

    void add(int place, int name) {
        change(byPlace, place, name, true);
        change(byName, name, place, true);
        moved.add(name);
    }

    private void remove(int place, int name) {
        change(byPlace, place, name, false);
        change(byName, name, place, false);
        moved.add(name);
    }

    private static void change(Map<Integer, Set<Integer>> sets, int key, int member, boolean present) {
        Set<Integer> changed = new TreeSet<>(sets.getOrDefault(key, Set.of()));
        if (present) {
            changed.add(member);
        } else {
            changed.remove(member);
        }
        sets.compute(key, (ignored, old) -> changed.isEmpty() ? null : changed);
    }

    /** Keeps only what also holds in the other, and tells whether anything went. */
    boolean retain(Contents other) {
        boolean changed = false;
        for (int place : List.copyOf(byPlace.keySet())) {
            for (int name : namesIn(place)) {
                if (!other.namesIn(place).contains(name)) {
                    remove(place, name);
                    changed = true;
                }
            }
        }
        return changed;
    }
}
