package dev.tercet.assembler.pcp;

import dev.tercet.assembler.model.AddressPart;
import dev.tercet.assembler.model.Evaluator;
import dev.tercet.assembler.model.Expr;
import dev.tercet.assembler.model.Image;
import dev.tercet.assembler.model.Location;
import dev.tercet.assembler.model.Ranges;
import dev.tercet.assembler.model.Section;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.CodeMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.SyntaxMessages;
import dev.tercet.formats.elf.RelocationType;
import dev.tercet.isa.PcpForm;
import dev.tercet.isa.PcpOperand;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** Writes one PCP instruction into a section that is laid out, and leaves to the linker what only it can know. */
record Encoder(Evaluator evaluator, Image image, int offset) {
    private static final int PAGE_WORDS = 64;

    void write(PcpForm form, List<Expr> operands) {
        List<Integer> values = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            values.add(valueOf(form.operands().get(i), operands.get(i).evaluate(evaluator)));
        }
        Optional<String> objection = form.objection(values);
        if (objection.isPresent()) {
            throw Problems.of(CodeMessages.BAD_PCP_OPERANDS, form.mnemonic(), objection.get());
        }
        image.put(offset, form.encode(values), form.size());
    }

    /** The half-words from the end of a short jump to its target, if the assembler can tell. */
    static OptionalLong distance(Section section, int offset, Value target, Evaluator evaluator) {
        long next = offset / PcpForm.CODE_UNIT + 1L;
        if (target instanceof Value.Address address && !address.symbol().isWeak()) {
            Location location = address.symbol().location();
            if (location != null && location.section().equals(section)) {
                return OptionalLong.of(location.units() + address.addend() - next);
            }
        }
        Value absolute = evaluator.absolute(target);
        return absolute.isConstant() && section.declaration().isAbsolute()
                ? OptionalLong.of(
                        evaluator.integer(absolute) - section.declaration().address() - next)
                : OptionalLong.empty();
    }

    private int valueOf(PcpOperand operand, Value written) {
        checkMemory(operand, written);
        Value value = evaluator.absolute(written);
        if (operand.syntax() == PcpOperand.Syntax.RELATIVE) {
            OptionalLong distance = distance(image.section(), offset, written, evaluator);
            return distance.isPresent()
                    ? checked(operand, distance.getAsLong())
                    : link(operand, evaluator.asOperand(value));
        }
        if (!value.isConstant()) {
            return link(operand, value);
        }
        long number = evaluator.integer(value);
        if (operand == PcpOperand.OFFSET6 && written instanceof Value.Address) {
            return (int) (number & (PAGE_WORDS - 1));
        }
        return checked(
                operand, operand == PcpOperand.IMM16 && Ranges.fits(number, Short.SIZE) ? number & 0xFFFF : number);
    }

    /** Code and data have the same addresses, so a label of the wrong kind would go unnoticed. */
    private static void checkMemory(PcpOperand operand, Value value) {
        boolean page = value instanceof Value.Part part && part.part() == AddressPart.DPTR;
        Value whole = page ? ((Value.Part) value).whole() : value;
        Location location =
                whole instanceof Value.Address address ? address.symbol().location() : null;
        boolean data = page || operand == PcpOperand.OFFSET6;
        boolean code = operand.syntax() == PcpOperand.Syntax.RELATIVE || operand == PcpOperand.ADDRESS16;
        if (location != null
                && (data || code)
                && location.section().unit() != (data ? PcpForm.DATA_UNIT : PcpForm.CODE_UNIT)) {
            throw Problems.of(
                    SyntaxMessages.WRONG_TYPE, data ? "an address of data" : "an address of code", whole.describe());
        }
    }

    private static int checked(PcpOperand operand, long value) {
        if (operand.accepts(value)) {
            return (int) value;
        }
        if (operand == PcpOperand.CC_SHORT) {
            String allowed = "one of cc_uc, cc_z, cc_nz, cc_v, cc_ult, cc_ugt, cc_slt and cc_sgt";
            throw Problems.of(SyntaxMessages.OUT_OF_RANGE, "the condition", operand.spell((int) value), allowed);
        }
        String what = switch (operand.syntax()) {
            case RELATIVE -> "the distance to the target";
            case ABSOLUTE -> "the address";
            case OFFSET -> "the offset";
            case SETTING -> operand.keyword().toUpperCase(Locale.ROOT);
            default -> "the constant";
        };
        String hint = switch (operand) {
            case IMM16 -> "; take a half with @HI or @LO";
            case DISTANCE6, DISTANCE10 -> "; jg and jc.a reach further";
            default -> "";
        };
        throw Problems.of(SyntaxMessages.OUT_OF_RANGE, what, value, operand.range() + hint);
    }

    /** Gives what the field holds until it is linked. */
    private int link(PcpOperand operand, Value value) {
        RelocationType type = switch (operand) {
            case IMM6 -> RelocationType.PCP_IMM6;
            case IMM16 -> value instanceof Value.Part part ? forPart(part.part()) : RelocationType.ABS16;
            case OFFSET6 -> RelocationType.PCP_OFF;
            case DISTANCE6 -> RelocationType.PCP_REL6;
            case DISTANCE10 -> RelocationType.PCP_REL10;
            case ADDRESS16 -> RelocationType.PCP_TEXT;
            default -> throw Problems.of(CodeMessages.NOT_RELOCATABLE, value.describe());
        };
        boolean takesPart = operand == PcpOperand.IMM16 && type != RelocationType.ABS16;
        Value target = takesPart ? ((Value.Part) value).whole() : value;
        int at = offset + (operand.isWide() ? PcpForm.CODE_UNIT : 0);
        image.leave(new Image.Hole(at, type, target, evaluator.reporter().place()));
        return 0;
    }

    private static RelocationType forPart(AddressPart part) {
        return switch (part) {
            case HI -> RelocationType.PCP_HI;
            case LO, LOS -> RelocationType.PCP_LO;
            case DPTR -> RelocationType.PCP_PAGE;
            default -> RelocationType.ABS16;
        };
    }
}
