package dev.tercet.assembler.output;

import dev.tercet.assembler.model.AddressPart;
import dev.tercet.assembler.model.Image;
import dev.tercet.assembler.model.Operator;
import dev.tercet.assembler.model.Ranges;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.CodeMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.formats.elf.RelocationType;
import java.util.ArrayList;
import java.util.List;

/** Turns a value that only the linker knows into relocations: one for a symbol and an offset, else a stack program. */
final class Relocations {
    private final ObjectSymbols symbols;
    private final List<Relocation> list = new ArrayList<>();

    Relocations(ObjectSymbols symbols) {
        this.symbols = symbols;
    }

    List<Relocation> list() {
        return list;
    }

    void add(Image.Hole hole) {
        if (hole.value() instanceof Value.Address || hole.value() instanceof Value.Int) {
            addTerm(hole.offset(), hole.type(), hole.value());
        } else {
            push(hole.offset(), hole.value());
            if (hole.type().pcpUnit() > 1) {
                combine(hole.offset(), Operator.MULTIPLY, hole.type().pcpUnit());
            }
            list.add(new Relocation(
                    hole.offset(),
                    RelocationType.POP,
                    Relocation.NO_SYMBOL,
                    hole.type().number()));
        }
    }

    private void addTerm(int offset, RelocationType type, Value term) {
        ObjectSymbols.Anchor anchor = term instanceof Value.Address address
                ? symbols.anchor(address)
                : new ObjectSymbols.Anchor(Relocation.NO_SYMBOL, ((Value.Int) term).value());
        Ranges.check("the constant", anchor.addend(), Integer.MIN_VALUE, 0xFFFF_FFFFL / type.pcpUnit());
        list.add(new Relocation(offset, type, anchor.symbol(), (int) anchor.addend() * type.pcpUnit()));
    }

    private void push(int offset, Value value) {
        if (value instanceof Value.Computed computed) {
            push(offset, computed.left());
            push(offset, computed.right());
            operate(offset, computed.operator());
        } else if (value instanceof Value.Part part) {
            pushPart(offset, part);
        } else if (value instanceof Value.Int number && number.value() != (int) number.value()) {
            // An addend has 32 signed bits, so a wider constant is put together from pieces.
            push(offset, new Value.Int(number.value() >> 16));
            combine(offset, Operator.SHIFT_LEFT, 16);
            combine(offset, Operator.OR, number.value() & 0xFFFF);
        } else {
            addTerm(offset, RelocationType.PUSH, value);
        }
    }

    private void pushPart(int offset, Value.Part value) {
        AddressPart part = value.part();
        if (part == AddressPart.SM) {
            throw Problems.of(CodeMessages.NOT_RELOCATABLE, value.describe());
        }
        push(offset, value.whole());
        if (part == AddressPart.DPTR) {
            combine(offset, Operator.SHIFT_LEFT, 2);
            combine(offset, Operator.AND, 0xFF00);
            return;
        }
        if (part == AddressPart.HIS || part == AddressPart.LOS) {
            combine(offset, Operator.ADD, 0x8000);
        }
        if (part == AddressPart.HI || part == AddressPart.HIS) {
            combine(offset, Operator.SHIFT_RIGHT, 16);
        }
        combine(offset, Operator.AND, 0xFFFF);
        if (part == AddressPart.LOS) {
            combine(offset, Operator.SUBTRACT, 0x8000);
        }
    }

    private void combine(int offset, Operator operator, long constant) {
        push(offset, new Value.Int(constant));
        operate(offset, operator);
    }

    private void operate(int offset, Operator operator) {
        int number = operator.onIntegers().number();
        list.add(new Relocation(offset, RelocationType.OPER, Relocation.NO_SYMBOL, number));
    }
}
