package dev.tercet.compiler.backend.debug;

import dev.tercet.compiler.backend.debug.Span.Source;
import dev.tercet.compiler.backend.debug.ValueFlow.Part;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.backend.mir.Word;
import dev.tercet.compiler.backend.select.Selected;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Piece;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** For each local variable, the stretches of code in which it can be found, and where. */
final class Locations {
    private final Selected selected;
    private final Names names;
    private final Labels labels;
    private final ValueFlow flow;
    private final Set<String> symbolsInCode = new HashSet<>();
    private final Map<Instance, List<Span>> fixed = new HashMap<>();
    private final Map<Instance, List<Stretch>> closed = new HashMap<>();
    private final Map<Integer, Stretch> open = new HashMap<>();
    /** The variables that have had a value of each name. Only they can be affected when it moves. */
    private final Map<Integer, Set<Integer>> users = new HashMap<>();

    private VariableTable lastVariables = VariableTable.NONE;
    private Contents lastContents = new Contents();
    private long work;

    /** From one assembly expression up to another. */
    record Stretch(String from, String to, List<Span> spans) {}

    Locations(Selected selected, Names names, Labels labels, ValueFlow flow) {
        this.flow = flow;
        this.selected = selected;
        this.names = names;
        this.labels = labels;
        for (MachineBlock block : selected.code().blocks()) {
            block.insns().stream()
                    .filter(Insn::hasMemory)
                    .forEach(insn -> symbolsInCode.add(insn.memory().symbol()));
        }
        for (StackSlot slot : selected.source().slots()) {
            for (Piece piece : slot.pieces()) {
                fixed.computeIfAbsent(Instance.of(piece), key -> new ArrayList<>())
                        .addAll(spansOf(new Part(piece.offset(), piece.size(), slot, true), new Contents()));
            }
        }
    }

    /** The parts that are in one place throughout the variable's scope. */
    List<Span> fixed(Instance instance) {
        return fixed.getOrDefault(instance, List.of());
    }

    /** In order of address. */
    List<Stretch> stretches(Instance instance) {
        return closed.getOrDefault(instance, List.of());
    }

    /** Notes what holds from an instruction on, or from so many bytes before it. */
    void advance(int index, int early, VariableTable variables, Contents contents) {
        Set<Integer> affected = new TreeSet<>();
        variables.forEachDifference(lastVariables, variable -> {
            affected.add(variable);
            noteNames(variable, variables.of(variable));
        });
        contents.forEachMove(lastContents, name -> affected.addAll(users.getOrDefault(name, Set.of())));
        lastVariables = variables;
        lastContents = contents;
        work += affected.size();
        for (int variable : affected) {
            List<Span> spans = new ArrayList<>();
            if (work < ValueFlow.MOST_WORK) {
                variables.of(variable).forEach(part -> spans.addAll(spansOf(part, contents)));
            }
            Stretch current = open.get(variable);
            if (current != null && current.spans().equals(spans)) {
                continue;
            }
            if (current != null) {
                open.remove(variable);
                closed.computeIfAbsent(flow.instance(variable), key -> new ArrayList<>())
                        .add(new Stretch(current.from(), labels.before(index, early), current.spans()));
            }
            if (!spans.isEmpty()) {
                open.put(variable, new Stretch(labels.before(index, early), "", spans));
            }
        }
    }

    private void noteNames(int variable, List<Part> parts) {
        for (Part part : parts) {
            for (Word word : wordsOf(part.value())) {
                if (!word.isConstant()) {
                    users.computeIfAbsent(names.of(word.register()), name -> new HashSet<>())
                            .add(variable);
                }
            }
        }
    }

    private List<Span> spansOf(Part part, Contents contents) {
        Value value = part.value();
        int size = part.indirect() ? part.size() : Math.min(part.size(), Integer.BYTES);
        if (value instanceof Address address) {
            // Naming any other symbol could pull in a library's member, or point at a section that the linker drops.
            String symbol = address.symbol().name();
            return symbolsInCode.contains(symbol)
                    ? List.of(new Span(
                            part.offset(), size, Source.SYMBOL_ADDRESS, address.offset(), symbol, part.indirect()))
                    : List.of();
        }
        OptionalInt inFrame = value instanceof Local local ? selected.frameOffsetOf(local) : OptionalInt.empty();
        if (inFrame.isPresent()) {
            boolean isAddress = selected.isFrameAddress((Local) value);
            Source source = isAddress ? Source.FRAME_ADDRESS : Source.FRAME_WORD;
            return List.of(new Span(
                    part.offset(), isAddress ? size : part.size(), source, inFrame.getAsInt(), "", part.indirect()));
        }
        List<Span> spans = new ArrayList<>();
        List<Word> words = wordsOf(value);
        for (int i = 0; i < words.size() && (i == 0 || part.size() > Integer.BYTES); i++) {
            int offset = part.offset() + i * Integer.BYTES;
            int bytes = i == 0 ? size : Math.min(part.size() - Integer.BYTES, Integer.BYTES);
            Word word = words.get(i);
            int place = word.isConstant() ? Registers.NONE : steadiest(contents.placesOf(names.of(word.register())));
            if (word.isConstant()) {
                spans.add(new Span(offset, bytes, Source.CONSTANT, word.constant(), "", part.indirect()));
            } else if (place >= Contents.FIRST_SLOT) {
                spans.add(new Span(offset, bytes, Source.FRAME_WORD, place - Contents.FIRST_SLOT, "", part.indirect()));
            } else if (place != Registers.NONE) {
                spans.add(new Span(offset, bytes, Source.REGISTER, place, "", part.indirect()));
            }
        }
        return spans;
    }

    private List<Word> wordsOf(Value value) {
        if (value instanceof Constant constant) {
            Word low = Word.of(constant.intValue());
            return value.type().size() == Long.BYTES
                    ? List.of(low, Word.of((int) (constant.bits() >> Integer.SIZE)))
                    : List.of(low);
        }
        return value instanceof Local local ? selected.wordsOf(local) : List.of();
    }

    /** A place that survives calls, if there is one. */
    private static int steadiest(Set<Integer> places) {
        int best = Registers.NONE;
        for (int place : places) {
            if (place >= Contents.FIRST_SLOT || !Registers.contains(Registers.LOWER_CONTEXT, place)) {
                return place;
            }
            best = place;
        }
        return best;
    }
}
