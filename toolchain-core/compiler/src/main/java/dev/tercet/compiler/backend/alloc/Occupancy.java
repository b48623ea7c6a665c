package dev.tercet.compiler.backend.alloc;

import dev.tercet.compiler.backend.mir.Registers;
import java.util.Arrays;
import java.util.List;

/** Which web has each physical register at each position. */
final class Occupancy {
    private final int positions;
    private final long[][] taken = new long[Registers.CARRY][];
    private final Web[][] owners = new Web[Registers.CARRY][];
    /** A web that fills a whole word of {@code taken} is noted once for it, and not at each position. */
    private final Web[][] wordOwners = new Web[Registers.CARRY][];

    /** Starts with the positions at which instructions name or destroy physical registers. */
    Occupancy(LiveRanges ranges) {
        positions = ranges.positions();
        for (int register = 0; register < taken.length; register++) {
            taken[register] = new long[positions / Long.SIZE + 1];
            flip(register, ranges.of(register));
        }
    }

    boolean isFree(Web web, int register) {
        for (int lane = 0; lane < web.lanes.length; lane++) {
            Ranges ranges = web.lanes[lane];
            for (int i = 0; i < ranges.count(); i++) {
                if (firstTaken(register + lane, ranges.start(i), ranges.end(i)) < ranges.end(i)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the webs that are in the way, in a register that the web is allowed. Fails beyond the limit. */
    boolean findRivals(Web web, int register, List<Web> rivals, int limit) {
        for (int lane = 0; lane < web.lanes.length; lane++) {
            Ranges ranges = web.lanes[lane];
            for (int i = 0; i < ranges.count(); i++) {
                int position = firstTaken(register + lane, ranges.start(i), ranges.end(i));
                while (position < ranges.end(i)) {
                    Web rival = ownerAt(register + lane, position);
                    if (!rivals.contains(rival)) {
                        rivals.add(rival);
                    }
                    if (rivals.size() > limit) {
                        return false;
                    }
                    Ranges held = rival.lanes[rival.isPair() ? (register + lane) % 2 : 0];
                    position = firstTaken(register + lane, held.end(held.firstEndingAfter(position)), ranges.end(i));
                }
            }
        }
        return true;
    }

    void add(Web web, int register) {
        for (int lane = 0; lane < web.lanes.length; lane++) {
            Ranges ranges = web.lanes[lane];
            flip(register + lane, ranges);
            for (int i = 0; i < ranges.count(); i++) {
                noteOwner(register + lane, ranges.start(i), ranges.end(i), web);
            }
        }
    }

    private void noteOwner(int register, int start, int end, Web web) {
        if (owners[register] == null) {
            owners[register] = new Web[positions];
            wordOwners[register] = new Web[taken[register].length];
        }
        for (int word = start / Long.SIZE; word * Long.SIZE < end; word++) {
            int from = Math.max(start, word * Long.SIZE);
            int to = Math.min(end, (word + 1) * Long.SIZE);
            if (to - from == Long.SIZE) {
                wordOwners[register][word] = web;
            } else {
                wordOwners[register][word] = null;
                Arrays.fill(owners[register], from, to, web);
            }
        }
    }

    /** The position must be taken by a web. */
    private Web ownerAt(int register, int position) {
        Web whole = wordOwners[register][position / Long.SIZE];
        return whole != null ? whole : owners[register][position];
    }

    void remove(Web web, int register) {
        for (int lane = 0; lane < web.lanes.length; lane++) {
            flip(register + lane, web.lanes[lane]);
        }
    }

    private void flip(int register, Ranges ranges) {
        long[] words = taken[register];
        for (int i = 0; i < ranges.count(); i++) {
            int first = ranges.start(i) / Long.SIZE;
            int last = ranges.end(i) / Long.SIZE;
            words[first] ^= (1L << ranges.start(i)) - 1;
            for (int word = first; word < last; word++) {
                words[word] = ~words[word];
            }
            words[last] ^= (1L << ranges.end(i)) - 1;
        }
    }

    /** The first position from {@code start} at which the register is taken; at least {@code end} if none is before. */
    private int firstTaken(int register, int start, int end) {
        long mask = -1L << start;
        for (int word = start / Long.SIZE; word * Long.SIZE < end; word++) {
            long bits = taken[register][word] & mask;
            if (bits != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            mask = -1L;
        }
        return end;
    }
}
