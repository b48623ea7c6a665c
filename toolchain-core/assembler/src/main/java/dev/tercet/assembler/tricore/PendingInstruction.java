package dev.tercet.assembler.tricore;

import dev.tercet.assembler.model.Evaluator;
import dev.tercet.assembler.model.Image;
import dev.tercet.assembler.model.Location;
import dev.tercet.assembler.model.Piece;
import dev.tercet.assembler.model.Symbol;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.Reporter;
import dev.tercet.formats.elf.RelocationType;
import dev.tercet.isa.ValueRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instruction with an operand that depends on the layout, on a later definition or on the linker. */
final class PendingInstruction extends Piece {
    private final Statement written;
    private final Operation operation;
    private final Target target;

    /** The distances for which the present size is known to do. */
    private @Nullable ValueRange reach;

    PendingInstruction(Reporter.Place place, Statement written, Operation operation, Target target) {
        super(place, Math.max(2, operation.size()));
        this.written = written;
        this.operation = operation;
        this.target = target;
    }

    /** The statement with each expression evaluated as far as is possible now. */
    static Statement evaluate(Statement statement, Evaluator evaluator) {
        List<Argument> arguments = new ArrayList<>(statement.count());
        for (Argument argument : statement.arguments()) {
            if (argument.value() instanceof Value.Int) {
                arguments.add(argument);
                continue;
            }
            Value value = argument.value().evaluate(evaluator);
            arguments.add(argument.with(evaluator.asOperand(value)));
        }
        return new Statement(statement.mnemonic(), arguments);
    }

    @Override
    protected int measure(Location at, Evaluator evaluator, int slack) {
        if (operation.size() != 0 || size() > 4 || (size() == 4 && !operation.branches())) {
            return size();
        }
        Statement statement = resolve(at, evaluator, slack);
        if (reach != null && statement.last().value() instanceof Distance distance) {
            if (reach.contains(distance.bytes())) {
                return size();
            }
        }
        Encoded single = Selector.select(statement, operation.branches(), target, size() == 4 ? 4 : 0);
        if (single != null && !mayBeOutOfReach(single)) {
            reach = operation.branches()
                    ? single.form()
                            .operands()
                            .get(single.form().operands().size() - 1)
                            .values()
                    : null;
            return single.size();
        }
        int longest = LongJumps.size(longForm(statement));
        return Math.max(size(), longest == 0 ? 4 : longest);
    }

    @Override
    protected void emit(Location at, Evaluator evaluator, Image image) {
        Statement statement = resolve(at, evaluator, 0);
        int offset = at.offset();
        List<Encoded> code = code(statement);
        Pitfalls.check(statement, evaluator.reporter());
        for (Encoded encoded : code) {
            image.put(offset, encoded.word(), encoded.size());
            for (Encoded.Link link : encoded.links()) {
                image.leave(new Image.Hole(offset, link.type(), link.value(), place()));
            }
            offset += encoded.size();
        }
    }

    /** Code of at most the present size. What it leaves over stays zero, which is a NOP. */
    private List<Encoded> code(Statement statement) {
        Encoded single = Selector.select(statement, operation.branches(), target, operation.size());
        if (single == null || single.size() != Math.min(size(), 4)) {
            single = Selector.select(statement, operation.branches(), target, Math.min(size(), 4));
        }
        if (single == null && operation.size() == 0 && size() >= 4) {
            single = Selector.select(statement, operation.branches(), target, 2);
        }
        if (size() > 4 || single == null || mayBeOutOfReach(single)) {
            List<Encoded> sequence = longForm(statement);
            if (!sequence.isEmpty() && LongJumps.size(sequence) <= size()) {
                return sequence;
            }
        }
        if (single == null) {
            throw Refusals.explain(statement, operation, target);
        }
        return List.of(single);
    }

    private List<Encoded> longForm(Statement statement) {
        boolean allowed = operation.branches() && operation.size() == 0 && target.generics() && statement.count() > 0;
        return allowed ? LongJumps.expand(statement, target) : List.of();
    }

    /** Whether this is a conditional jump out of its section, which the linker might put too far away. */
    private static boolean mayBeOutOfReach(Encoded encoded) {
        return !encoded.links().isEmpty() && encoded.links().get(0).type() == RelocationType.REL15;
    }

    private Statement resolve(Location at, Evaluator evaluator, int slack) {
        Statement statement = evaluate(written, evaluator);
        if (!operation.branches() || statement.count() == 0 || isAbsoluteJump()) {
            return statement;
        }
        Argument last = statement.last();
        long from = at.offset();
        long distance;
        if (last.value() instanceof Value.Address address && isNear(address.symbol(), at)) {
            distance = Objects.requireNonNull(address.symbol().location()).offset() + address.addend() - from;
        } else if (last.isConstant() && at.section().declaration().isAbsolute()) {
            distance = (int) (last.number() - at.section().declaration().address() - from);
            if (Math.abs(distance) >= 1 << 24) {
                return statement;
            }
        } else {
            return statement;
        }
        return statement.withLast(last.with(new Distance(distance + Long.signum(distance) * (long) slack)));
    }

    private boolean isAbsoluteJump() {
        return List.of("ja", "jla", "calla", "fcalla").contains(operation.mnemonic());
    }

    /** Another module may override a weak label, so the way to it is the linker's to find. */
    private static boolean isNear(Symbol symbol, Location at) {
        Location location = symbol.location();
        return location != null && location.section().equals(at.section()) && !symbol.isWeak();
    }
}
