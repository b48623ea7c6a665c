package dev.tercet.simulator.cpu;

import dev.tercet.simulator.trap.Trap;
import dev.tercet.simulator.trap.TrapKind;

/** Which interrupts a core takes, and the ways into and out of the handlers of traps and interrupts. */
public final class Handlers {
    private static final int VECTOR_BITS = 5;
    private static final int MONITOR_WORDS = 4;

    int isp;
    int currentPriority;
    boolean interruptsEnabled;
    boolean depletionSeen;
    private boolean inTrap;

    private final Cpu cpu;
    private final Contexts contexts;

    Handlers(Cpu cpu, Contexts contexts) {
        this.cpu = cpu;
        this.contexts = contexts;
    }

    public boolean interruptsEnabled() {
        return interruptsEnabled;
    }

    /** Whether a trap has been entered since the last RFE. */
    public boolean isInTrap() {
        return inTrap;
    }

    public void enableInterrupts(boolean enabled) {
        interruptsEnabled = enabled;
        cpu.pause();
    }

    /** Whether a request of this priority would be taken now. */
    public boolean accepts(int priority) {
        return interruptsEnabled && priority > currentPriority;
    }

    /** RFE; gives the address to go on at. */
    public int returnFromException() {
        int mode = cpu.mode();
        contexts.requireSaved(true);
        if (Psw.countsCalls(mode) && (mode & Psw.callCounterMask(mode)) != 0) {
            throw new Trap(TrapKind.NEST);
        }
        int target = cpu.get(Cpu.RETURN_ADDRESS) & ~1;
        int previous = contexts.pcxi;
        contexts.restore(true, 0);
        resumePriority(previous);
        inTrap = false;
        return target;
    }

    /** RFM: the debug monitor's four words are at {@code area}. Gives the address to go on at. */
    public int returnFromMonitor(int area) {
        int target = cpu.get(Cpu.RETURN_ADDRESS) & ~1;
        int[] words = new int[MONITOR_WORDS];
        for (int i = 0; i < words.length; i++) {
            words[i] = cpu.memory.loadContextWord(area + 4 * i);
        }
        resumePriority(contexts.pcxi);
        contexts.pcxi = words[0];
        cpu.setPsw(words[1]);
        cpu.setPair(Cpu.STACK_POINTER, words[3], words[2]);
        return target;
    }

    public void beginService(int priority, int next) {
        contexts.requireFreeArea();
        boolean last = contexts.save(false, cpu.get(Cpu.RETURN_ADDRESS));
        currentPriority = priority & 0xFF;
        enableInterrupts(true);
        Contexts.checkDepletion(last, next);
    }

    /** Enters a trap's handler. If that itself raises a trap, it is thrown. */
    public void enterTrap(Trap trap, int returnAddress) {
        boolean last = false;
        if (trap.kind() != TrapKind.FCU) {
            contexts.requireFreeArea();
            last = contexts.save(true, cpu.psw());
        }
        inTrap = true;
        depletionSeen |= trap.kind() == TrapKind.FCD;
        cpu.set(Cpu.D15, trap.kind().tin(trap.subject()));
        cpu.system.noteTrap(trap);
        enterHandler(returnAddress, trapVector(trap.kind()), cpu.system.isSafetyHandler(true));
        Contexts.checkDepletion(last && trap.kind() != TrapKind.FCD, cpu.pc);
    }

    /** Enters an interrupt's handler. If that raises a trap, it is thrown. */
    public void enterInterrupt(int priority) {
        contexts.requireFreeArea();
        boolean last = contexts.save(true, cpu.psw());
        currentPriority = priority;
        enterHandler(cpu.pc, interruptVector(priority), cpu.system.isSafetyHandler(false));
        Contexts.checkDepletion(last, cpu.pc);
    }

    public int trapVector(TrapKind kind) {
        return cpu.system.trapTable() | (kind.trapClass() << VECTOR_BITS);
    }

    public int interruptVector(int priority) {
        int table = cpu.system.interruptTable();
        boolean narrow = (table & 1) != 0;
        return (table & ~1) | (priority << (narrow ? 3 : VECTOR_BITS));
    }

    Runnable saved() {
        record State(int isp, int priority, boolean enabled, boolean depleted, boolean inTrap) {}
        State state = new State(isp, currentPriority, interruptsEnabled, depletionSeen, inTrap);
        return () -> {
            isp = state.isp();
            currentPriority = state.priority();
            interruptsEnabled = state.enabled();
            depletionSeen = state.depleted();
            inTrap = state.inTrap();
        };
    }

    private void enterHandler(int returnAddress, int vector, boolean isSafetyTask) {
        if ((cpu.mode() & Psw.IS) == 0) {
            cpu.set(Cpu.STACK_POINTER, isp);
        }
        cpu.set(Cpu.RETURN_ADDRESS, returnAddress);
        cpu.setMode(Psw.IN_HANDLER | (isSafetyTask ? Psw.S : 0));
        interruptsEnabled = false;
        cpu.pc = vector;
    }

    private void resumePriority(int previous) {
        currentPriority = contexts.links.priority(previous);
        enableInterrupts(contexts.links.hadInterruptsEnabled(previous));
    }
}
