package dev.tercet.simulator;

import dev.tercet.formats.elf.ElfFile;
import dev.tercet.simulator.cpu.Cpu;
import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Enters the handlers of traps and interrupts, and notices when the program has none worth the name. */
final class Exceptions {
    private static final int ENTRY_CYCLES = 4;
    private static final int VECTOR_SIZE = 32;

    private final Cpu cpu;
    private final ElfFile program;
    private final Consumer<String> fail;
    /** The library's, which has the class in D14. */
    private final Optional<Integer> defaultHandler;

    /** The first trap since the last return from a handler. */
    private @Nullable FaultReport unresolved;

    Exceptions(Cpu cpu, ElfFile program, BiConsumer<Integer, String> fail) {
        this.cpu = cpu;
        this.program = program;
        this.fail = description -> fail.accept(cpu.index, description);
        this.defaultHandler = program.symbol("_default_trap").map(symbol -> (int) symbol.value());
    }

    Runnable saved() {
        FaultReport report = unresolved;
        return () -> unresolved = report;
    }

    void takeTrap(Trap trap) {
        if (trap.resumeAddress().isPresent()) {
            cpu.instructions++;
        }
        enter(trap);
    }

    void takeInterrupt(int priority) {
        int vector = cpu.handlers.interruptVector(priority);
        if (isEmpty(vector)) {
            failHere(String.format(
                    Locale.ROOT, "the interrupt of priority %d has no handler at 0x%08x", priority, vector));
            return;
        }
        wake();
        try {
            cpu.handlers.enterInterrupt(priority);
        } catch (Trap trap) {
            enter(trap);
        }
    }

    void failHere(String reason) {
        fail.accept(reason + "\nin " + FaultReport.placeOf(program, cpu));
    }

    /** The program has stopped for good, in a loop or at a DEBUG. In a trap's handler, the trap is the news. */
    void programGaveUp() {
        if (unresolved != null && cpu.handlers.isInTrap()) {
            String handler = "\nits handler stops in " + FaultReport.place(program, cpu.pc);
            fail.accept(unresolved.describe(program) + handler);
        } else if (defaultHandler.equals(Optional.of(cpu.pc)) && cpu.handlers.isInTrap()) {
            // A system call or an NMI is no fault, unless it comes here.
            String place = FaultReport.place(program, cpu.get(Cpu.RETURN_ADDRESS));
            fail.accept(TrapKind.describe(cpu.get(Cpu.D15 - 1), cpu.get(Cpu.D15)) + "\nin " + place
                    + FaultReport.onCore(cpu));
        }
    }

    private void enter(Trap trap) {
        if (!cpu.handlers.isInTrap()) {
            unresolved = null;
        }
        if (isEmpty(cpu.handlers.trapVector(trap.kind()))) {
            String cause = unresolved == null ? "" : "\nwhile handling: " + unresolved.describe(program);
            fail.accept(FaultReport.of(trap, cpu).describe(program) + cause);
            return;
        }
        if (unresolved == null && trap.kind() != TrapKind.SYS && trap.kind() != TrapKind.NMI) {
            unresolved = FaultReport.of(trap, cpu);
        }
        wake();
        try {
            cpu.handlers.enterTrap(trap, trap.resumeAddress().orElse(cpu.pc));
        } catch (Trap nested) {
            enter(nested);
        }
    }

    private void wake() {
        cpu.sleeping = false;
        cpu.cycles += ENTRY_CYCLES;
    }

    private boolean isEmpty(int vector) {
        for (int offset = 0; offset < VECTOR_SIZE; offset += 4) {
            if (cpu.memory.bus().peekWord(cpu.memory.physical(vector + offset)) != 0) {
                return false;
            }
        }
        return true;
    }
}
