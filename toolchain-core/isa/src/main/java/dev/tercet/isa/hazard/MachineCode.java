package dev.tercet.isa.hazard;

import dev.tercet.base.bypass.SiliconBug;
import dev.tercet.base.diag.Limits;
import dev.tercet.isa.Decoder;
import dev.tercet.isa.Instruction;
import dev.tercet.isa.Operand;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The bytes of a code section, with what the caller knows about them, to be searched for hazards. */
public final class MachineCode {
    /** A finding, with the offset and the mnemonic of its instruction. */
    public record Site(int offset, String mnemonic, SiliconBug bug, String advice) {
        public String describe() {
            return mnemonic.toUpperCase(Locale.ROOT) + " can trigger silicon bug " + bug.name() + "; " + advice;
        }
    }

    /** What a decoded instruction and its place in the flow take, for each byte of code. */
    private static final long MEMORY_PER_BYTE = 100;

    private final byte[] bytes;
    private final NavigableSet<Integer> starts = new TreeSet<>();
    private final Set<Integer> entries = new HashSet<>();
    private final Set<Integer> relocated = new HashSet<>();

    public MachineCode(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Notes that an instruction starts here, even if data before it seems to reach further. */
    public void addStart(int offset) {
        starts.add(offset);
    }

    /** Notes that a function starts here. */
    public void addEntry(int offset) {
        starts.add(offset);
        entries.add(offset);
    }

    /** Notes that the linker fills in an operand of the instruction here. */
    public void addRelocation(int offset) {
        relocated.add(offset);
    }

    public List<Site> scan(Decoder decoder, Collection<SiliconBug> bugs) {
        Limits.checkMemory(MEMORY_PER_BYTE * bytes.length, "the instructions to search for silicon bugs", null);
        List<Integer> offsets = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        while (at < bytes.length) {
            Integer nextStart = starts.higher(at);
            int room = (nextStart == null ? bytes.length : nextStart) - at;
            Optional<Instruction> found = decoder.decode(bytes, at).filter(each -> each.size() <= room);
            boolean open = relocated.contains(at);
            offsets.add(at);
            steps.add(found.map(each -> step(each, open)).orElse(Step.NO_CODE));
            at += found.map(Instruction::size).orElse(Math.min(2, room));
        }
        return Hazards.find(flow(steps, offsets), bugs).stream()
                .map(finding -> new Site(
                        offsets.get(finding.step()),
                        steps.get(finding.step()).mnemonic(),
                        finding.bug(),
                        finding.cure().advice()))
                .toList();
    }

    /** A number or a distance that the linker will fill in says nothing yet. */
    private static Step step(Instruction instruction, boolean open) {
        List<Operand> operands = new ArrayList<>(instruction.operands());
        operands.replaceAll(each -> open && (each instanceof Operand.Immediate || each instanceof Operand.Relative)
                ? new Operand.Absolute(0)
                : each);
        return new Step(instruction.mnemonic(), operands);
    }

    private Flow flow(List<Step> steps, List<Integer> offsets) {
        Flow flow = new Flow(steps);
        for (int i = 0; i < steps.size(); i++) {
            if (entries.contains(offsets.get(i))) {
                flow.addEntry(i);
            }
            for (Operand operand : steps.get(i).operands()) {
                int target = operand instanceof Operand.Relative
                        ? Collections.binarySearch(offsets, offsets.get(i) + operand.value())
                        : Flow.NOWHERE;
                if (target >= 0) {
                    flow.addTarget(i, target);
                }
            }
        }
        return flow;
    }
}
