package dev.tercet.simulator.cpu;

import dev.tercet.isa.Core;
import dev.tercet.isa.CoreRegister;
import dev.tercet.isa.Derivative;
import dev.tercet.simulator.trap.Trap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The core special function registers, by number. One that has no meaning here keeps what is written to it. */
public final class SystemRegisters {
    private static final int DEADD = 0x901C;
    private static final int DBGSR = 0xFD00;

    /** DBGSR.HALT reads as its lower bit. A write changes that bit only if it sets the upper one. */
    private static final int HALTED = 2;

    private static final int CHANGE_HALT = 4;
    private static final int FCDSF = 1;
    private static final int PROTEN = 2;
    private static final int TPROTEN = 4;
    private static final int SAFE_INTERRUPTS = 1 << 3;
    private static final int SAFE_TRAPS = 1 << 4;
    private static final int U1_IED = 1 << 16;
    private static final int BOOT_HALT = 1 << 24;
    private static final int COUNTERS_ENABLED = 2;
    private static final int COUNTER_BITS = 0x7FFF_FFFF;

    private final Cpu cpu;
    private final Map<Integer, Integer> plain = new HashMap<>();
    private int biv;
    private int btv;
    private int syscon;
    private int pendingPriority;
    private boolean debugHalted;

    /** The counts at which CCNT and ICNT were last brought up to date. */
    private long countedCycles;

    private long countedInstructions;

    SystemRegisters(Cpu cpu) {
        this.cpu = cpu;
    }

    /** Shows in ICR.PIPN. */
    public void setPendingPriority(int priority) {
        pendingPriority = priority;
    }

    /** A halted core does nothing until another one starts it. */
    public boolean isHalted() {
        return debugHalted || isSet(BOOT_HALT);
    }

    /** Halts the core as a reset does all but an AURIX's first. */
    public void haltAtBoot() {
        if (cpu.core().includes(Core.TC1_6_2)) {
            syscon |= BOOT_HALT;
        } else {
            debugHalted = true;
        }
    }

    public int read(int number) {
        Optional<CoreRegister> known = CoreRegister.numbered(number);
        if (known.isEmpty()) {
            return readOther(number);
        }
        Contexts contexts = cpu.contexts;
        Handlers handlers = cpu.handlers;
        return switch (known.get()) {
            case PCXI -> contexts.pcxi;
            case PSW -> cpu.psw();
            case PC -> cpu.pc;
            case SYSCON -> syscon | (handlers.depletionSeen ? FCDSF : 0);
            case BIV -> biv;
            case BTV -> btv;
            case ISP -> handlers.isp;
            case ICR ->
                (pendingPriority << 16) | (handlers.interruptsEnabled ? enableBit() : 0) | handlers.currentPriority;
            case FCX -> contexts.fcx;
            case LCX -> contexts.lcx;
            case CPU_ID -> 0;
            case CORE_ID -> Derivative.coreId(cpu.index);
            case CCTRL, CCNT, ICNT -> {
                count();
                yield stored(number);
            }
        };
    }

    /** MTCR, which cannot move a running core's PC, nor change a protected register while ENDINIT is set. */
    public void writeAsProgram(int number, int value) {
        boolean isProtected = number == CoreRegister.BIV.number()
                || number == CoreRegister.BTV.number()
                || number == CoreRegister.ISP.number();
        if (isProtected && cpu.platform.isInitEnded()) {
            cpu.platform
                    .incidents()
                    .lostWrite(CoreRegister.numbered(number).orElseThrow().name());
        } else if (number != CoreRegister.PC.number() || isHalted()) {
            write(number, value);
        }
    }

    public void write(int number, int value) {
        cpu.pause();
        Optional<CoreRegister> known = CoreRegister.numbered(number);
        if (known.isEmpty()) {
            writeOther(number, value);
            return;
        }
        Contexts contexts = cpu.contexts;
        Handlers handlers = cpu.handlers;
        switch (known.get()) {
            case PCXI -> contexts.pcxi = value;
            case PSW -> cpu.setPsw(value);
            case PC -> cpu.pc = value & ~1;
            case SYSCON -> {
                // Only a reset sets the boot halt.
                syscon = value & ~FCDSF & (syscon | ~BOOT_HALT);
                if (isSet(TPROTEN)) {
                    cpu.platform.incidents().unsimulated("temporal protection", "its timers never run out");
                }
                handlers.depletionSeen = (value & FCDSF) != 0;
                cpu.protection.enable((value & PROTEN) != 0);
            }
            case BIV -> biv = cpu.core().includes(Core.TC1_6_1) ? value : value & ~1;
            case BTV -> btv = value & ~1;
            case ISP -> handlers.isp = value;
            case ICR -> {
                handlers.currentPriority = value & 0xFF;
                handlers.interruptsEnabled = (value & enableBit()) != 0;
            }
            case FCX -> contexts.fcx = value & LinkWords.LINK;
            case LCX -> contexts.lcx = value & LinkWords.LINK;
            case CPU_ID, CORE_ID -> {}
            case CCTRL, CCNT, ICNT -> {
                count();
                plain.put(number, value);
            }
        }
    }

    Runnable saved() {
        record State(
                Map<Integer, Integer> plain,
                int biv,
                int btv,
                int syscon,
                int pending,
                boolean halted,
                long cycles,
                long instructions) {}
        State state = new State(
                Map.copyOf(plain), biv, btv, syscon, pendingPriority, debugHalted, countedCycles, countedInstructions);
        return () -> {
            boolean fpuTrapped = cpu.fpuTraps.areEnabled();
            plain.clear();
            plain.putAll(state.plain());
            biv = state.biv();
            btv = state.btv();
            syscon = state.syscon();
            pendingPriority = state.pending();
            debugHalted = state.halted();
            countedCycles = state.cycles();
            countedInstructions = state.instructions();
            cpu.protection.enable((syscon & PROTEN) != 0);
            if (fpuTrapped != cpu.fpuTraps.areEnabled()) {
                cpu.memory.bus().distrustCode();
            }
        };
    }

    int stored(int number) {
        return plain.getOrDefault(number, 0);
    }

    void store(int number, int value) {
        plain.put(number, value);
    }

    /** Whether the handlers of traps, or else of interrupts, start with PSW.S set. */
    boolean isSafetyHandler(boolean ofTrap) {
        return isSet(ofTrap ? SAFE_TRAPS : SAFE_INTERRUPTS);
    }

    boolean forbidsUserInterruptControl() {
        return isSet(U1_IED);
    }

    /** Leaves the address that a trap is about where its handler looks for it. */
    void noteTrap(Trap trap) {
        switch (trap.kind()) {
            case VAF, VAP -> cpu.mmu.noteFault(trap.subject());
            case MPR, MPW, MPP, MPN, ALN, DSE, DAE -> {
                if (cpu.core().includes(Core.TC1_6)) {
                    store(DEADD, trap.subject());
                }
            }
            default -> {}
        }
    }

    int interruptTable() {
        return biv;
    }

    int trapTable() {
        return btv;
    }

    /** For the bits that AURIX adds to SYSCON. */
    private boolean isSet(int sysconBit) {
        return (syscon & sysconBit) != 0 && cpu.core().includes(Core.TC1_6_1);
    }

    private int readOther(int number) {
        if (number == DBGSR && cpu.derivative().family().isAurix()) {
            return debugHalted ? HALTED : 0;
        }
        return Mmu.isRegister(number) ? cpu.mmu.read(number) : stored(number);
    }

    private void writeOther(int number, int value) {
        if (number == DBGSR && cpu.derivative().family().isAurix()) {
            debugHalted = (value & CHANGE_HALT) != 0 ? (value & HALTED) != 0 : debugHalted;
        } else if (number == FpuTraps.CONTROL) {
            cpu.fpuTraps.write(value);
        } else if (Mmu.isRegister(number)) {
            cpu.mmu.write(number, value);
        } else {
            store(number, value);
        }
    }

    private int enableBit() {
        return cpu.core().includes(Core.TC1_6_1) ? 1 << 15 : 1 << 8;
    }

    private void count() {
        if (cpu.core().includes(Core.TC1_3_1) && (stored(CoreRegister.CCTRL.number()) & COUNTERS_ENABLED) != 0) {
            advance(CoreRegister.CCNT, cpu.cycles - countedCycles);
            advance(CoreRegister.ICNT, cpu.instructions - countedInstructions);
        }
        countedCycles = cpu.cycles;
        countedInstructions = cpu.instructions;
    }

    /** Bit 31 of a counter is its sticky overflow. */
    private void advance(CoreRegister counter, long by) {
        int before = stored(counter.number());
        long sum = (before & COUNTER_BITS) + by;
        boolean overflowed = before < 0 || sum > COUNTER_BITS;
        plain.put(counter.number(), ((int) sum & COUNTER_BITS) | (overflowed ? ~COUNTER_BITS : 0));
    }
}
