package dev.tercet.compiler.backend.mir;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class RegisterSetTest {
    private record Twins(RegisterSet set, TreeSet<Integer> plain) {}

    @Test
    void itAgreesWithAPlainSet() {
        for (int limit : new int[] {40, 64, 65, 1000}) {
            Random random = new Random(limit);
            List<Twins> made = new ArrayList<>(List.of(new Twins(RegisterSet.emptyBelow(limit), new TreeSet<>())));
            for (int step = 0; step < 500; step++) {
                Twins last = made.get(made.size() - 1);
                Twins other = made.get(random.nextInt(made.size()));
                int register = random.nextInt(limit);
                Twins next = change(last, other, register, random.nextInt(5));
                assertEquals(next.plain().size(), next.set().size());
                assertEquals(next.plain().contains(register), next.set().contains(register));
                List<Integer> difference = new ArrayList<>();
                next.set().forEachNotIn(other.set(), difference::add);
                assertEquals(
                        next.plain().stream()
                                .filter(each -> !other.plain().contains(each))
                                .toList(),
                        difference);
                made.add(next);
            }
        }
    }

    private static Twins change(Twins last, Twins other, int register, int kind) {
        TreeSet<Integer> plain = new TreeSet<>(last.plain());
        if (kind == 0) {
            plain.addAll(other.plain());
            return new Twins(last.set().union(other.set()), plain);
        }
        if (kind <= 2) {
            Integer member = plain.ceiling(register);
            int gone = member == null ? register : member;
            plain.remove(gone);
            return new Twins(last.set().without(gone), plain);
        }
        plain.add(register);
        return new Twins(last.set().with(register), plain);
    }
}
