package dev.tercet.simulator.semantics;

import dev.tercet.simulator.cpu.Cpu;
import dev.tercet.simulator.cpu.Psw;
import dev.tercet.simulator.semantics.Behaviour.Flow;
import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Instructions for interrupts, traps, contexts and the core's own registers. */
final class SystemInstructions {
    /** The register that points to the debug monitor's context. */
    private static final int DCX = 0xFD44;

    private SystemInstructions() {}

    static @Nullable Behaviour of(Operands operands) {
        int next = operands.next();
        return switch (operands.mnemonic()) {
            case "nop", "dsync" -> plain(Behaviour.NOTHING);
            case "isync" -> system(Behaviour.NOTHING);
            case "rstv" -> plain(cpu -> cpu.flags.setBits(cpu.flags.bits() & ~(Psw.V | Psw.SV | Psw.AV | Psw.SAV)));
            case "trapv" -> plain(trapIf(Psw.V, TrapKind.OVF));
            case "trapsv" -> plain(trapIf(Psw.SV, TrapKind.SOVF));
            case "svlcx" -> plain(cpu -> cpu.contexts.saveLower(next));
            case "rslcx" -> plain(cpu -> cpu.contexts.restoreLower());
            case "bisr" -> privileged(beginService(operands.value(0), next));
            case "syscall" -> Semantics.trapping(Trap.following(TrapKind.SYS, operands.value(0), next));
            case "rfe" -> Behaviour.of(Flow.SYSTEM_INDIRECT, cpu -> cpu.pc = cpu.handlers.returnFromException());
            case "rfm" -> Behaviour.of(Flow.SYSTEM_INDIRECT, SystemInstructions::returnFromMonitor);
            case "enable" -> controllingInterrupts(cpu -> cpu.handlers.enableInterrupts(true));
            case "disable" -> controllingInterrupts(disable(operands.count() == 0 ? -1 : operands.register(0)));
            case "restore" -> controllingInterrupts(restore(operands.register(0)));
            case "mfcr" -> system(moveFromCore(operands.destination(), operands.value(1)));
            case "mtcr" -> privileged(moveToCore(operands.value(0), operands.register(1)));
            case "debug" -> system(cpu -> cpu.platform.debug());
            case "wait" -> system(SystemInstructions::sleep);
            // Of these instructions of TriCore 2, only the encodings are known.
            case "ld.dd", "st.dd", "xpose.b", "xpose.h", "mffr", "mtfr" ->
                Behaviour.of(
                        Flow.SYSTEM,
                        cpu -> cpu.platform.incidents().abandon(operands.mnemonic() + " is not simulated"));
            case "tlbmap" -> onMmu(operands, (cpu, pair) -> cpu.mmu.map(cpu.get(pair), cpu.get(pair + 1)));
            case "tlbdemap" -> onMmu(operands, (cpu, register) -> cpu.mmu.demap(cpu.get(register)));
            case "tlbprobe.a" -> onMmu(operands, (cpu, register) -> cpu.mmu.probeAddress(cpu.get(register)));
            case "tlbprobe.i" -> onMmu(operands, (cpu, register) -> cpu.mmu.probeIndex(cpu.get(register)));
            case "tlbflush.a" -> privileged(cpu -> cpu.mmu.flush(0));
            case "tlbflush.b" -> privileged(cpu -> cpu.mmu.flush(1));
            default -> null;
        };
    }

    private static Behaviour plain(Effect effect) {
        return Behaviour.of(Flow.NEXT, effect);
    }

    private static Behaviour system(Effect effect) {
        return Behaviour.of(Flow.SYSTEM, effect);
    }

    private static Behaviour onMmu(Operands operands, ObjIntConsumer<Cpu> operation) {
        int register = operands.register(0);
        return privileged(cpu -> operation.accept(cpu, register));
    }

    private static Behaviour controllingInterrupts(Effect effect) {
        return system(cpu -> {
            cpu.requireInterruptControl();
            effect.apply(cpu);
        });
    }

    private static Behaviour privileged(Effect effect) {
        return system(cpu -> {
            cpu.require(Psw.SUPERVISOR);
            effect.apply(cpu);
        });
    }

    private static Effect trapIf(int flag, TrapKind kind) {
        return cpu -> {
            if ((cpu.flags.bits() & flag) != 0) {
                throw new Trap(kind);
            }
        };
    }

    private static Effect beginService(int priority, int next) {
        return cpu -> cpu.handlers.beginService(priority, next);
    }

    private static void returnFromMonitor(Cpu cpu) {
        cpu.require(Psw.SUPERVISOR);
        cpu.pc = cpu.handlers.returnFromMonitor(cpu.system.read(DCX));
    }

    /** A register, if there is one, gets the state before. */
    private static Effect disable(int register) {
        return cpu -> {
            if (register >= 0) {
                cpu.set(register, cpu.handlers.interruptsEnabled() ? 1 : 0);
            }
            cpu.handlers.enableInterrupts(false);
        };
    }

    private static Effect restore(int register) {
        return cpu -> cpu.handlers.enableInterrupts((cpu.get(register) & 1) != 0);
    }

    private static Effect moveFromCore(int register, int number) {
        return cpu -> cpu.set(register, cpu.system.read(number));
    }

    private static Effect moveToCore(int number, int register) {
        return cpu -> cpu.system.writeAsProgram(number, cpu.get(register));
    }

    private static void sleep(Cpu cpu) {
        cpu.sleeping = true;
        cpu.pause();
    }
}
