package dev.tercet.debugger.gdb;

import dev.tercet.debugger.Connection;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Launch;
import dev.tercet.debugger.backend.Halt;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Program;
import dev.tercet.isa.CoreRegister;
import dev.tercet.simulator.Stacks;
import dev.tercet.simulator.cpu.LinkWords;
import dev.tercet.simulator.memory.Access;
import dev.tercet.simulator.memory.Watch;
import dev.tercet.simulator.trap.TrapKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A processor behind a GDB server. It stops in the library's default trap handler, which is its way to see a fault. */
public final class GdbTarget implements Target {
    private static final Pattern STOP = Pattern.compile("([STWX])([0-9a-fA-F]{2})(.*)");
    private static final Pattern WATCH = Pattern.compile("(?:^|;)([ra]?)watch:([0-9a-fA-F]{1,16})");
    private static final int SIGINT = 2;
    private static final int SIGTRAP = 5;
    private static final int SOFTWARE = 0;
    private static final int HARDWARE = 1;
    private static final int ON_WRITE = 2;
    private static final int ON_READ = 3;
    private static final int TRAP_CLASS = 14;

    private final Server server;
    private final Program program;
    private final OptionalInt defaultHandler;
    /** The protocol's type of each breakpoint that is set. */
    private final Map<Integer, Integer> breakpoints = new HashMap<>();

    private final Set<Watch> watches = new HashSet<>();
    private Stub stub;

    private GdbTarget(Server server, Program program) throws DebugException {
        this.server = server;
        this.program = program;
        this.defaultHandler = program.symbols().named("_default_trap").stream()
                .mapToInt(symbol -> (int) symbol.value())
                .findFirst();
        this.stub = server.open();
    }

    public static GdbTarget of(Connection.Qemu options, Program program, Launch launch) throws DebugException {
        return new GdbTarget(new QemuServer(options.command(), program, launch), program);
    }

    public static GdbTarget of(Connection.Remote options, Program program, Launch launch) throws DebugException {
        return new GdbTarget(new RemoteServer(options, program.elf(), launch.output()), program);
    }

    @Override
    public int register(int number) throws DebugException {
        return stub.register(number);
    }

    @Override
    public void setRegister(int number, int value) throws DebugException {
        stub.setRegister(number, value);
    }

    @Override
    public byte[] read(int address, int length) throws DebugException {
        return stub.read(address, length);
    }

    @Override
    public void write(int address, byte[] bytes) throws DebugException {
        stub.write(address, bytes);
    }

    @Override
    public void setBreakpoints(Set<Integer> addresses) throws DebugException {
        Set<Integer> wanted = new TreeSet<>(addresses);
        defaultHandler.ifPresent(wanted::add);
        for (int address : List.copyOf(breakpoints.keySet())) {
            if (!wanted.contains(address)) {
                clear(address);
            }
        }
        for (int address : wanted) {
            set(address);
        }
    }

    @Override
    public void setWatches(Set<Watch> wanted) throws DebugException {
        for (Watch watch : List.copyOf(watches)) {
            if (!wanted.contains(watch)) {
                mark(false, watch);
                watches.remove(watch);
            }
        }
        for (Watch watch : wanted) {
            if (!watches.contains(watch) && !mark(true, watch)) {
                mark(false, watch);
                throw new DebugException("the target has no watchpoint to spare for " + Program.hex(watch.address()));
            }
            watches.add(watch);
        }
    }

    @Override
    public Halt step(BooleanSupplier cancelled) throws DebugException {
        int start = pc();
        boolean lifted = breakpoints.containsKey(start);
        if (lifted) {
            clear(start);
        }
        Halt halt = resume("s", Halt.Kind.STEPPED, cancelled);
        if (lifted && !isLost()) {
            set(start);
        }
        return halt;
    }

    @Override
    public Halt run(BooleanSupplier cancelled) throws DebugException {
        return resume("c", Halt.Kind.BREAKPOINT, cancelled);
    }

    @Override
    public void restart() throws DebugException {
        Stub before = stub;
        stub = server.restart(before);
        if (!stub.equals(before)) {
            Set<Integer> addresses = Set.copyOf(breakpoints.keySet());
            Set<Watch> watched = Set.copyOf(watches);
            breakpoints.clear();
            watches.clear();
            setBreakpoints(addresses);
            setWatches(watched);
        }
    }

    @Override
    public boolean isLost() {
        return stub.isLost();
    }

    /** The test board is QEMU's, which puts the trap's number there first. */
    @Override
    public boolean trapsKeepD15() {
        return !program.board().isTestBoard();
    }

    /** Leaves a board halted, and free of our breakpoints. */
    @Override
    public void close() {
        try (server;
                Stub last = stub) {
            setWatches(Set.of());
            for (Map.Entry<Integer, Integer> breakpoint : breakpoints.entrySet()) {
                last.mark(false, breakpoint.getValue(), breakpoint.getKey(), 2);
            }
        } catch (DebugException gone) {
            breakpoints.clear();
        }
    }

    private Halt resume(String request, Halt.Kind expected, BooleanSupplier cancelled) throws DebugException {
        if (isInDefaultHandler()) {
            return fault();
        }
        String reply;
        try {
            reply = stub.resume(request, cancelled);
        } catch (DebugException lost) {
            return new Halt(Halt.Kind.EXITED, server.exitStatus().orElseThrow(() -> lost), "");
        }
        Matcher stop = STOP.matcher(reply);
        if (!stop.matches()) {
            throw stub.lose(new IOException("it cannot run the program, and answers '" + reply + "'"));
        }
        int number = Integer.parseInt(stop.group(2), 16);
        if (stop.group(1).equals("W")) {
            stub.close();
            return new Halt(Halt.Kind.EXITED, server.exitStatus().orElse(number), "");
        } else if (stop.group(1).equals("X")) {
            throw stub.lose(new IOException("the target was ended by signal " + number));
        }
        return stopped(number, stop.group(3), expected);
    }

    private Halt stopped(int signal, String details, Halt.Kind expected) throws DebugException {
        Matcher watch = WATCH.matcher(details);
        if (watch.find()) {
            Access access = watch.group(1).isEmpty() ? Access.WRITE : Access.READ;
            return watched((int) Long.parseUnsignedLong(watch.group(2), 16), access);
        } else if (isInDefaultHandler()) {
            return fault();
        }
        return switch (signal) {
            case SIGTRAP -> Halt.of(expected);
            case SIGINT, 0 -> Halt.of(Halt.Kind.CANCELLED);
            default -> new Halt(Halt.Kind.FAULT, 0, "the target has stopped with signal " + signal);
        };
    }

    /** A server names one address of the access, and not its size. */
    private Halt watched(int address, Access access) {
        Map<Watch, Access> hits = new HashMap<>();
        for (Watch watch : watches) {
            if (watch.stopsOn(access) && Integer.compareUnsigned(address - watch.address(), watch.size()) < 0) {
                hits.put(watch, access);
            }
        }
        return new Halt(Halt.Kind.WATCH, 0, "", hits);
    }

    private boolean isInDefaultHandler() throws DebugException {
        return defaultHandler.isPresent() && pc() == defaultHandler.getAsInt();
    }

    /** The stack pointer of the code that trapped is in the context that the trap saved. */
    private Halt fault() throws DebugException {
        String cause = TrapKind.describe(register(TRAP_CLASS), register(D15));
        byte[] saved = read(LinkWords.addressOf(register(CoreRegister.PCXI)) + 8, 4);
        int pointer = ByteBuffer.wrap(Arrays.copyOf(saved, 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        return new Halt(
                Halt.Kind.FAULT,
                0,
                cause
                        + Stacks.overflow(program.elf(), pointer)
                                .map("; "::concat)
                                .orElse(""));
    }

    /** Flash takes only the hardware kind. */
    private void set(int address) throws DebugException {
        if (breakpoints.containsKey(address)) {
            return;
        }
        for (int type = SOFTWARE; type <= HARDWARE; type++) {
            if (stub.mark(true, type, address, 2)) {
                breakpoints.put(address, type);
                return;
            }
        }
        throw new DebugException("the target has no breakpoint to spare for " + Program.hex(address));
    }

    private void clear(int address) throws DebugException {
        stub.mark(false, Objects.requireNonNull(breakpoints.remove(address)), address, 2);
    }

    private boolean mark(boolean set, Watch watch) throws DebugException {
        boolean writes = !watch.onWrite() || stub.mark(set, ON_WRITE, watch.address(), watch.size());
        boolean reads = !watch.onRead() || stub.mark(set, ON_READ, watch.address(), watch.size());
        return writes && reads;
    }
}
