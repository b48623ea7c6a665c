package dev.tercet.simulator.cpu;

import dev.tercet.isa.Core;
import dev.tercet.isa.Derivative;
import dev.tercet.simulator.memory.Bus;
import dev.tercet.simulator.memory.Memory;
import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;

/** A processor. Its general registers are numbered as in DWARF: D0-D15 are 0-15, A0-A15 are 16-31. */
public final class Cpu {
    public static final int A0 = 16;
    public static final int D15 = 15;
    public static final int STACK_POINTER = A0 + 10;
    public static final int RETURN_ADDRESS = A0 + 11;

    /** The address of the instruction being executed. */
    public int pc;

    public long instructions;
    public long cycles;

    /** Code runs until the cycle count reaches this. */
    public long deadline;

    /** Set by WAIT, until an interrupt. */
    public boolean sleeping;

    /** Set by the jump that closes a loop which does nothing, until the core's next turn. */
    public boolean idling;

    /** Its place among the chip's cores. */
    public final int index;

    public final Flags flags = new Flags();
    public final Mmu mmu = new Mmu(this);
    public final FpuTraps fpuTraps = new FpuTraps(this);
    public final Memory memory;
    public final Contexts contexts;
    public final Handlers handlers;
    public final SystemRegisters system;
    public final Protection protection;
    public final Platform platform;

    /** Wider than need be: were they of memory's type, the JVM would have to reload them after every store. */
    private final long[] registers = new long[32];

    private final Derivative derivative;

    /** Bits 23:0 of PSW. */
    private int mode = Psw.RESET;

    public Cpu(Derivative derivative, int index, Bus bus, Platform platform) {
        this.index = index;
        this.derivative = derivative;
        this.platform = platform;
        this.protection = new Protection(this);
        this.memory = new Memory(bus, protection, this::pause);
        this.contexts = new Contexts(this, derivative.core());
        this.handlers = new Handlers(this, contexts);
        this.system = new SystemRegisters(this);
    }

    public Derivative derivative() {
        return derivative;
    }

    public Core core() {
        return derivative.core();
    }

    public int get(int register) {
        return (int) registers[register];
    }

    public void set(int register, int value) {
        registers[register] = value;
    }

    public long getPair(int even) {
        return Integer.toUnsignedLong(get(even)) | ((long) get(even + 1) << 32);
    }

    public void setPair(int even, long value) {
        setPair(even, (int) (value >> 32), (int) value);
    }

    public void setPair(int even, int high, int low) {
        set(even, low);
        set(even + 1, high);
    }

    public int psw() {
        return flags.bits() | mode;
    }

    public void setPsw(int psw) {
        flags.setBits(psw);
        setMode(psw & Psw.MODE);
    }

    /** Bits 23:0 of PSW. */
    public int mode() {
        return mode;
    }

    /** Raises the privilege trap below this level of PSW.IO. */
    public void require(int level) {
        if (Psw.privilege(mode) < level) {
            throw new Trap(TrapKind.PRIV);
        }
    }

    /** Raises the privilege trap unless this mode may enable and disable interrupts. */
    public void requireInterruptControl() {
        require(system.forbidsUserInterruptControl() ? Psw.SUPERVISOR : Psw.USER_1);
    }

    /** Ends the run of code after this instruction, so that interrupts and devices are looked at. */
    public void pause() {
        deadline = Long.MIN_VALUE;
    }

    /** Gives what puts the processor back into its present state. Memory is not part of that. */
    public Runnable saved() {
        long[] general = registers.clone();
        long[] counts = {instructions, cycles};
        int status = psw();
        int address = pc;
        boolean asleep = sleeping;
        boolean idle = idling;
        Runnable restoreContexts = contexts.saved();
        Runnable restoreHandlers = handlers.saved();
        Runnable restoreSystem = system.saved();
        Runnable restoreMmu = mmu.saved();
        return () -> {
            System.arraycopy(general, 0, registers, 0, general.length);
            instructions = counts[0];
            cycles = counts[1];
            setPsw(status);
            pc = address;
            sleeping = asleep;
            idling = idle;
            restoreContexts.run();
            restoreHandlers.run();
            restoreSystem.run();
            restoreMmu.run();
        };
    }

    void setMode(int changed) {
        mode = changed;
    }
}
