package dev.tercet.simulator.memory;

import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Memory as the program sees it. Two tables lead from an address straight to the words of its page. What is not in
 * them takes the slow way, which has all the checks: devices, protection, stores into code, and every trap.
 */
public final class Memory {
    static final int PAGE_BITS = 12;
    static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int PAGE_COUNT = 1 << (Integer.SIZE - PAGE_BITS);

    private final int[][] readable = new int[PAGE_COUNT][];
    private final int[][] writable = new int[PAGE_COUNT][];
    private final List<Integer> entered = new ArrayList<>();
    private final List<Device> devices = new ArrayList<>();
    private final Bus bus;
    private final Guard guard;
    private final Runnable attention;
    private final Watches watches;
    private boolean devicesDeferred;

    /** {@code attention} is called after a device access, a watched one or a store into code. */
    public Memory(Bus bus, Guard guard, Runnable attention) {
        this.bus = bus;
        this.guard = guard;
        this.attention = attention;
        this.watches = new Watches(bus);
        bus.memories().onNewCodePage(this::forgetPages);
    }

    /** The index of an address's word in its page. */
    public static int wordIndex(int address) {
        return (address & (PAGE_SIZE - 1)) >>> 2;
    }

    public Bus bus() {
        return bus;
    }

    /** Where on the bus an address of the program's lies. This never traps. */
    public int physical(int address) {
        return guard.physical(address);
    }

    public Watches watches() {
        return watches;
    }

    /** The buses are those of all cores. */
    public void setWatches(Collection<Watch> changed, List<Bus> buses) {
        watches.set(changed, buses);
        forgetPages();
    }

    /** Notes an access if it is watched. Like a device's, such an access is left to the interpreter. */
    public void notice(int address, int size, Access access) {
        if (watches.touch(address, size, access)) {
            if (devicesDeferred) {
                throw new DeviceAccess();
            }
            watches.note(address, size, access);
            attention.run();
        }
    }

    public void attach(Device device) {
        devices.add(device);
    }

    /** While set, a device access throws {@link DeviceAccess} instead. */
    public void deferDevices(boolean deferred) {
        devicesDeferred = deferred;
    }

    /** The byte, sign-extended. */
    public int loadByte(int address) {
        int[] page = readable[address >>> PAGE_BITS];
        return (byte) (page == null ? read(address, 1) : page[wordIndex(address)] >> (address << 3));
    }

    /** The half-word, sign-extended. */
    public int loadHalf(int address) {
        int[] page = readable[address >>> PAGE_BITS];
        if (page == null || (address & 1) != 0) {
            return (short) read(address, 2);
        }
        return (short) (page[wordIndex(address)] >> (address << 3));
    }

    /** Like the processor, this needs only half-word alignment. */
    public int loadWord(int address) {
        int[] page = readable[address >>> PAGE_BITS];
        return page == null || (address & 3) != 0 ? readWord(address) : page[wordIndex(address)];
    }

    public void storeByte(int address, int value) {
        int[] page = writable[address >>> PAGE_BITS];
        if (page == null) {
            write(address, 1, value);
        } else {
            merge(page, address, 0xFF, value);
        }
    }

    public void storeHalf(int address, int value) {
        int[] page = writable[address >>> PAGE_BITS];
        if (page == null || (address & 1) != 0) {
            write(address, 2, value);
        } else {
            merge(page, address, 0xFFFF, value);
        }
    }

    public void storeWord(int address, int value) {
        int[] page = writable[address >>> PAGE_BITS];
        if (page == null || (address & 3) != 0) {
            writeWord(address, value);
        } else {
            page[wordIndex(address)] = value;
        }
    }

    /** The words of the page around an address, if they may be read and written directly. */
    public int @Nullable [] directPage(int address) {
        return writable[address >>> PAGE_BITS];
    }

    /** Reads a word of a context save area, which is exempt from protection. */
    public int loadContextWord(int address) {
        if (!bus.isMapped(address)) {
            throw new Trap(TrapKind.DSE, address);
        }
        return bus.peekWord(address);
    }

    public void storeContextWord(int address, int value) {
        enter(address, Access.WRITE);
        writeBytes(address, 4, value);
    }

    /** Half of an instruction. A later store into it is noticed. */
    public int fetchHalf(int virtual) {
        int address = guard.translate(virtual, Access.EXECUTE);
        if (!bus.isMapped(address) || !bus.isMapped(address + 1)) {
            throw new Trap(TrapKind.PSE, address);
        }
        bus.markCode(address);
        bus.markCode(address + 1);
        return bus.peek(address) | (bus.peek(address + 1) << 8);
    }

    /** Makes each page pass the checks again. */
    public void forgetPages() {
        for (int page : entered) {
            readable[page] = null;
            writable[page] = null;
        }
        entered.clear();
    }

    private static void merge(int[] page, int address, int mask, int value) {
        int shift = address << 3;
        int index = wordIndex(address);
        page[index] = (page[index] & ~(mask << shift)) | ((value & mask) << shift);
    }

    private int readWord(int address) {
        return (address & 3) == 2 ? (loadHalf(address) & 0xFFFF) | (loadHalf(address + 2) << 16) : read(address, 4);
    }

    private void writeWord(int address, int value) {
        if ((address & 3) == 2) {
            storeHalf(address, value);
            storeHalf(address + 2, value >> 16);
        } else {
            write(address, 4, value);
        }
    }

    private int read(int virtual, int size) {
        int address = admit(virtual, size, Access.READ);
        if (!bus.isMapped(address)) {
            return deviceAt(address, TrapKind.DSE).read(address, size);
        }
        enter(address, Access.READ);
        int value = 0;
        for (int i = 0; i < size; i++) {
            int next = bus.peek(address + i);
            if (next < 0) {
                throw new Trap(TrapKind.DSE, address + i);
            }
            value |= next << (8 * i);
        }
        return value;
    }

    private void write(int virtual, int size, int value) {
        int address = admit(virtual, size, Access.WRITE);
        if (bus.isMapped(address)) {
            enter(address, Access.WRITE);
            writeBytes(address, size, value);
        } else {
            deviceAt(address, TrapKind.DAE).write(address, size, value);
        }
    }

    private void writeBytes(int address, int size, int value) {
        if (!bus.isWritable(address) || !bus.isWritable(address + size - 1)) {
            throw new Trap(TrapKind.DAE, address);
        }
        for (int i = 0; i < size; i++) {
            bus.poke(address + i, value >> (8 * i));
        }
        if (bus.hasCodeChanged()) {
            attention.run();
        }
    }

    /** Gives the physical address. */
    private int admit(int address, int size, Access access) {
        if (address == 0) {
            throw new Trap(TrapKind.MPN);
        }
        if ((address & (size - 1)) != 0) {
            throw new Trap(TrapKind.ALN, address);
        }
        guard.check(address, access);
        int physical = guard.translate(address, access);
        notice(address, size, access);
        if (physical != address) {
            notice(physical, size, access);
        }
        return physical;
    }

    /** Page 0 is never entered, so that a null pointer is always seen. */
    private void enter(int address, Access access) {
        int page = address >>> PAGE_BITS;
        int[][] table = access == Access.WRITE ? writable : readable;
        if (page != 0 && table[page] == null && guard.isOpen(address) && !watches.touchPage(address, access)) {
            table[page] = bus.directPage(address, access);
            if (table[page] != null) {
                entered.add(page);
            }
        }
    }

    private Device deviceAt(int address, TrapKind otherwise) {
        for (Device device : devices) {
            if (device.covers(address)) {
                if (devicesDeferred) {
                    throw new DeviceAccess();
                }
                attention.run();
                return device;
            }
        }
        throw new Trap(otherwise, address);
    }
}
