package dev.tercet.simulator.cpu;

import dev.tercet.isa.Core;
import dev.tercet.simulator.memory.Bus;
import dev.tercet.simulator.memory.Memory;
import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;
import java.util.ArrayList;
import java.util.List;

/** The lists of context save areas, and the calls, returns and other instructions that save and load contexts. */
public final class Contexts {
    public static final int WORDS = 16;

    private static final int UPPER_RETURN_ADDRESS = 3;

    int pcxi;
    int fcx;
    int lcx;

    final LinkWords links;
    private final Cpu cpu;
    private final int keptOnReturn;
    private final int[] buffer = new int[WORDS];

    Contexts(Cpu cpu, Core core) {
        this.cpu = cpu;
        this.links = LinkWords.of(core);
        this.keptOnReturn = core.includes(Core.TC1_3_1) ? Psw.RM : 0;
    }

    public void call(int returnAddress, int target) {
        int mode = cpu.mode();
        requireFreeArea();
        int counted = mode | Psw.CDE;
        if (Psw.countsCalls(mode)) {
            if ((~mode & Psw.callCounterMask(mode)) == 0) {
                throw new Trap(TrapKind.CDO);
            }
            counted++;
        }
        boolean last = save(true, cpu.psw() | Psw.CDE);
        cpu.setMode(counted);
        cpu.set(Cpu.RETURN_ADDRESS, returnAddress);
        checkDepletion(last, target);
    }

    /** RET; gives the address to go on at. */
    public int returnFromCall() {
        int mode = cpu.mode();
        if (Psw.countsCalls(mode) && (mode & Psw.callCounterMask(mode)) == 0) {
            throw new Trap(TrapKind.CDU);
        }
        int target = cpu.get(Cpu.RETURN_ADDRESS) & ~1;
        restore(true, keptOnReturn);
        return target;
    }

    public void saveLower(int next) {
        requireFreeArea();
        checkDepletion(save(false, cpu.get(Cpu.RETURN_ADDRESS)), next);
    }

    public void restoreLower() {
        restore(false, 0);
    }

    /** STUCX and STLCX. */
    public void store(int address, boolean upper) {
        pack(buffer, 0, upper, upper ? cpu.psw() : cpu.get(Cpu.RETURN_ADDRESS));
        for (int i = 0; i < WORDS; i++) {
            cpu.memory.storeWord(address + 4 * i, buffer[i]);
        }
    }

    /** LDUCX and LDLCX, which skip the first two words. */
    public void load(int address, boolean upper) {
        for (int i = 0; i < WORDS; i++) {
            buffer[i] = cpu.memory.loadWord(address + 4 * i);
        }
        unpack(buffer, 0, upper);
    }

    /** The return addresses of the calls, traps and interrupts in progress, innermost first. */
    public List<Integer> returnAddresses(int limit) {
        Bus bus = cpu.memory.bus();
        List<Integer> found = new ArrayList<>();
        int returnAddress = cpu.get(Cpu.RETURN_ADDRESS);
        int link = pcxi;
        // Counting steps too, as a damaged list may be a circle of lower contexts.
        for (int steps = 0; (link & LinkWords.LINK) != 0 && found.size() < limit && steps < 4L * limit; steps++) {
            int area = LinkWords.addressOf(link);
            if (links.isUpper(link)) {
                found.add(returnAddress);
            }
            returnAddress = bus.peekWord(area + 4 * (links.isUpper(link) ? UPPER_RETURN_ADDRESS : 1));
            link = bus.peekWord(area);
        }
        return found;
    }

    /** The link to the context saved last. */
    public int savedLink() {
        return pcxi & LinkWords.LINK;
    }

    public int freeLink() {
        return fcx;
    }

    Runnable saved() {
        int previous = pcxi;
        int free = fcx;
        int limit = lcx;
        return () -> {
            pcxi = previous;
            fcx = free;
            lcx = limit;
        };
    }

    static void checkDepletion(boolean lastAreaUsed, int next) {
        if (lastAreaUsed) {
            throw Trap.following(TrapKind.FCD, 0, next);
        }
    }

    void requireFreeArea() {
        if (fcx == 0) {
            throw new Trap(TrapKind.FCU);
        }
    }

    void requireSaved(boolean upper) {
        if ((pcxi & LinkWords.LINK) == 0) {
            throw new Trap(TrapKind.CSU);
        }
        if (links.isUpper(pcxi) != upper) {
            throw new Trap(TrapKind.CTYP);
        }
    }

    /** Moves the first free area to the list of saved contexts. True if it is the one that LCX names. */
    boolean save(boolean upper, int secondWord) {
        int used = fcx;
        int area = LinkWords.addressOf(used);
        int[] page = cpu.memory.directPage(area);
        if (page == null) {
            fcx = saveSlowly(area, upper, secondWord) & LinkWords.LINK;
        } else {
            fcx = page[Memory.wordIndex(area)] & LinkWords.LINK;
            pack(page, Memory.wordIndex(area), upper, secondWord);
        }
        pcxi = links.word(used, upper, cpu.handlers.currentPriority, cpu.handlers.interruptsEnabled);
        return used == lcx;
    }

    private int saveSlowly(int area, boolean upper, int secondWord) {
        if (!cpu.memory.bus().isWritable(area) || !cpu.memory.bus().isWritable(area + 4 * WORDS - 1)) {
            throw new Trap(TrapKind.FCU);
        }
        int nextFree = cpu.memory.loadContextWord(area);
        pack(buffer, 0, upper, secondWord);
        for (int i = 0; i < WORDS; i++) {
            cpu.memory.storeContextWord(area + 4 * i, buffer[i]);
        }
        return nextFree;
    }

    void restore(boolean upper, int keptPswBits) {
        requireSaved(upper);
        int freed = pcxi & LinkWords.LINK;
        int area = LinkWords.addressOf(freed);
        int[] words = cpu.memory.directPage(area);
        int at = Memory.wordIndex(area);
        if (words == null) {
            words = freeSlowly(area);
            at = 0;
        }
        pcxi = words[at];
        words[at] = fcx;
        fcx = freed;
        unpack(words, at, upper);
        if (upper) {
            cpu.setPsw((words[at + 1] & ~keptPswBits) | ((cpu.flags.roundingMode() << 24) & keptPswBits));
        } else {
            cpu.set(Cpu.RETURN_ADDRESS, words[at + 1]);
        }
    }

    private int[] freeSlowly(int area) {
        for (int i = 0; i < WORDS; i++) {
            buffer[i] = cpu.memory.loadContextWord(area + 4 * i);
        }
        cpu.memory.storeContextWord(area, fcx);
        return buffer;
    }

    /** After two words come A2-A3, D0-D3, A4-A7 and D4-D7, or for an upper context the registers 8 higher. */
    private void pack(int[] words, int at, boolean upper, int secondWord) {
        int first = upper ? 8 : 0;
        words[at] = pcxi;
        words[at + 1] = secondWord;
        words[at + 2] = cpu.get(Cpu.A0 + first + 2);
        words[at + 3] = cpu.get(Cpu.A0 + first + 3);
        for (int i = 0; i < 4; i++) {
            words[at + 4 + i] = cpu.get(first + i);
            words[at + 8 + i] = cpu.get(Cpu.A0 + first + 4 + i);
            words[at + 12 + i] = cpu.get(first + 4 + i);
        }
    }

    private void unpack(int[] words, int at, boolean upper) {
        int first = upper ? 8 : 0;
        cpu.setPair(Cpu.A0 + first + 2, words[at + 3], words[at + 2]);
        for (int i = 0; i < 4; i++) {
            cpu.set(first + i, words[at + 4 + i]);
            cpu.set(Cpu.A0 + first + 4 + i, words[at + 8 + i]);
            cpu.set(first + 4 + i, words[at + 12 + i]);
        }
    }
}
