package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Type.I32;
import static dev.tercet.compiler.ir.Type.PTR;

import dev.tercet.base.diag.Diagnostics;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.ArrayType;
import dev.tercet.cfront.type.Qualifier;
import dev.tercet.cfront.type.Type;
import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.Binding;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Origin;
import dev.tercet.compiler.ir.Parameter;
import dev.tercet.compiler.ir.Piece;
import dev.tercet.compiler.ir.Scope;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Value;
import dev.tercet.preprocessor.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One function on its way: its local objects, and the parts that lower each kind of construct. */
final class FunctionLowering {
    static final int STACK_ALIGNMENT = 8;
    private static final long FRAME_LIMIT = 1 << 30;

    final Function source;
    final Symbols symbols;
    final AliasTags tags;
    final Builder code;
    final Places places;
    final Lifetimes lifetimes = new Lifetimes();
    private final Map<Variable, Value> locals = new HashMap<>();
    private final Set<Variable> declaredLengths = new HashSet<>();
    private @Nullable Scope scope;

    private FunctionLowering(Function source, Symbols symbols, AliasTags tags) {
        this.source = source;
        this.symbols = symbols;
        this.tags = tags;
        var target = (dev.tercet.compiler.ir.Function) symbols.addressOf(source).symbol();
        if (symbols.areDescribed()) {
            scope = new Scope(source, null);
            target.describe(scope);
        }
        this.code = Builder.atEnd(target.startBody(target.signature()), target.origin());
        this.places = new Places(code);
    }

    static void lower(Function source, Symbols symbols, AliasTags tags, Diagnostics diagnostics) {
        Function.Definition definition = Objects.requireNonNull(source.definition());
        Stream<Variable> objects = Stream.concat(definition.parameters().stream(), definition.locals().stream());
        if (objects.mapToLong(Variable::size).sum() > FRAME_LIMIT) {
            diagnostics.report(
                    LoweringMessages.FRAME_TOO_LARGE.at(source.token().position(), source, FRAME_LIMIT));
            return;
        }
        FunctionLowering lowering = new FunctionLowering(source, symbols, tags);
        lowering.receive(definition.parameters());
        new Statements(lowering).lowerBody(definition);
        lowering.code.function().orderBlocks();
    }

    /** Makes the token the origin of the instructions that follow. */
    void at(Token token) {
        code.setOrigin(new Origin(token.position(), code.function().name(), scope, null));
    }

    /** Does something within a block. For debug information, only one that declares something is a scope. */
    <R> R inScopeOf(Stmt.Block block, Supplier<R> work) {
        Scope outer = scope;
        if (outer != null && block.statements().stream().anyMatch(FunctionLowering::declares)) {
            scope = new Scope(source, outer);
        }
        R result = lifetimes.inBlock(work);
        scope = outer;
        return result;
    }

    private static boolean declares(Stmt statement) {
        if (statement instanceof Stmt.Labeled labeled) {
            return declares(labeled.statement());
        }
        return statement instanceof Stmt.Declaration
                || (statement instanceof Stmt.For loop && loop.start().stream().anyMatch(FunctionLowering::declares));
    }

    void declare(Variable variable) {
        lifetimes.declare(variable);
        if (scope != null) {
            declareLengths(variable.type(), scope);
            scope.variables().add(variable);
        }
    }

    /** The type of a variable-length array tells a debugger in which variable to find its length. */
    private void declareLengths(Type declared, Scope owner) {
        for (Type type = declared; type.isArray() || type.isPointer(); type = type.target()) {
            Variable size = type.bare() instanceof ArrayType array ? array.sizeVariable() : null;
            Variable length = size == null ? null : size.length();
            if (length != null && declaredLengths.add(length)) {
                owner.variables().add(length);
            }
        }
    }

    /** Tells a debugger where to find a variable that has no slot of its own. */
    void locate(Variable variable, Value address) {
        if (scope != null) {
            code.block().bindAtEnd(List.of(new Binding(wholeOf(variable), address, true)));
        }
    }

    private static Piece wholeOf(Variable variable) {
        return new Piece(variable, null, 0, (int) variable.size());
    }

    Block newBlock() {
        return code.function().newBlock();
    }

    /** Goes on in a block that nothing leads to, after a jump or a return. */
    void startUnreachable() {
        code.moveToEnd(newBlock());
    }

    Place temporary(Type type) {
        StackSlot slot = newSlot("", (int) type.size(), type.alignment());
        slot.setLifetime(lifetimes.ofTemporary());
        return Place.untyped(slot, type.unqualified(), slot.alignment());
    }

    StackSlot newSlot(String name, int size, int alignment) {
        return code.function().newSlot(name, size, Math.max(alignment, Representation.handyAlignment(size)));
    }

    /** The place where a function that returns a record puts it. */
    Place resultArea() {
        Type type = source.signature().result().unqualified();
        return Place.untyped(code.function().parameters().get(0), type, type.alignment());
    }

    Place placeOf(Variable variable, Type type) {
        return new Place(addressOf(variable), type, variable.alignment(), tags.ofVariable(type), false, null);
    }

    /** The slot that holds the address of a variable-length array. */
    Value pointerSlotOf(Variable array) {
        return locals.computeIfAbsent(array, unused -> newSlot("", PTR.size(), PTR.size()));
    }

    /** The first address from here that is a multiple of the alignment. */
    Value alignUp(Value address, int alignment) {
        Value raised = code.bitcast(I32, code.offset(address, alignment - 1));
        return code.bitcast(PTR, code.op(Op.AND, raised, -alignment));
    }

    private Value addressOf(Variable variable) {
        if (variable.isStatic()) {
            OptionalLong fixed = Symbols.fixedAddress(variable);
            return fixed.isPresent() ? new Constant(PTR, fixed.getAsLong()) : symbols.addressOf(variable);
        }
        if (variable.type().isVariableLengthArray()) {
            return code.load(PTR, pointerSlotOf(variable), Access.plain(PTR.size(), PTR.size()));
        }
        Value home = locals.computeIfAbsent(variable, this::allocate);
        return variable.alignment() > STACK_ALIGNMENT ? alignUp(home, variable.alignment()) : home;
    }

    private StackSlot allocate(Variable variable) {
        int alignment = variable.alignment();
        int slack = Math.max(0, alignment - STACK_ALIGNMENT);
        StackSlot slot = newSlot(variable.name(), (int) variable.size() + slack, Math.min(alignment, STACK_ALIGNMENT));
        slot.setLifetime(lifetimes.of(variable));
        if (scope != null && slack == 0 && !variable.name().isEmpty()) {
            slot.pieces().add(wholeOf(variable));
        }
        return slot;
    }

    private void receive(List<Variable> parameters) {
        List<Parameter> incoming = code.function().parameters();
        int first = incoming.size() - parameters.size();
        for (int i = 0; i < parameters.size(); i++) {
            Variable variable = parameters.get(i);
            Parameter value = incoming.get(first + i);
            Type type = variable.type();
            declare(variable);
            value.setRestricted(type.has(Qualifier.RESTRICT));
            if (!type.isRecord()) {
                places.write(placeOf(variable, type), value);
            } else if (value.type() == PTR && variable.alignment() <= Integer.BYTES) {
                locals.put(variable, value);
                locate(variable, value);
            } else {
                Value passed = value.type() == PTR ? value : spill(value);
                places.copy(placeOf(variable, type), Place.untyped(passed, type, Integer.BYTES), (int) type.size());
            }
        }
    }

    private Value spill(Value value) {
        StackSlot slot = newSlot("", value.type().size(), Integer.BYTES);
        code.store(slot, value, Access.plain(slot.size(), slot.alignment()));
        return slot;
    }
}
