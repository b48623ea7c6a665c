package dev.tercet.simulator.memory;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The watchpoints, which go by the bytes of a memory and so hold for all its aliases. */
public final class Watches {
    private record Placed(Watch watch, long start) {
        boolean isTouched(long first, int size, Access access) {
            long offset = first - start;
            return watch.stopsOn(access) && offset > -size && offset < watch.size();
        }
    }

    private final Bus bus;
    private List<Placed> placed = List.of();
    private final Map<Watch, Access> hits = new HashMap<>();

    Watches(Bus bus) {
        this.bus = bus;
    }

    public boolean isHit() {
        return !hits.isEmpty();
    }

    /** The watchpoints that have been hit since the last call, and how. Of a read and a write, the write counts. */
    public Map<Watch, Access> takeHits() {
        Map<Watch, Access> taken = Map.copyOf(hits);
        hits.clear();
        return taken;
    }

    void set(Collection<Watch> watches, List<Bus> buses) {
        placed = watches.stream()
                .map(watch -> new Placed(watch, buses.get(watch.core()).locate(watch.address())))
                .toList();
    }

    /** A page that is open for writing is read directly too, so a watch on reading counts for both. */
    boolean touchPage(int address, Access access) {
        int start = address & -Memory.PAGE_SIZE;
        return touch(start, Memory.PAGE_SIZE, Access.READ) || touch(start, Memory.PAGE_SIZE, access);
    }

    boolean touch(int address, int size, Access access) {
        for (int i = 0; i < placed.size(); i++) {
            if (placed.get(i).isTouched(bus.locate(address), size, access)) {
                return true;
            }
        }
        return false;
    }

    void note(int address, int size, Access access) {
        for (Placed each : placed) {
            if (each.isTouched(bus.locate(address), size, access) && hits.get(each.watch()) != Access.WRITE) {
                hits.put(each.watch(), access);
            }
        }
    }
}
