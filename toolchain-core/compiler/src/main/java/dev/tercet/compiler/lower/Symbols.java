package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Symbol.Linkage.GLOBAL;
import static dev.tercet.compiler.ir.Symbol.Linkage.PRIVATE;
import static dev.tercet.compiler.ir.Symbol.Linkage.STATIC;
import static dev.tercet.compiler.ir.Symbol.Linkage.WEAK;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Attributes;
import dev.tercet.cfront.tree.Constant;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Label;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.tree.PragmaState;
import dev.tercet.cfront.tree.PragmaState.Setting;
import dev.tercet.cfront.tree.StaticImage;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.TranslationUnit;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Handler;
import dev.tercet.compiler.ir.Placement;
import dev.tercet.compiler.ir.Unit;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.ir.Variable.Contents;
import dev.tercet.compiler.ir.Variable.Relocation;
import dev.tercet.isa.Core;
import dev.tercet.isa.Processor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The unit's symbols. One is made when something first refers to it, and then waits for its definition. */
final class Symbols {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][\\w.$]*");

    private final Unit unit;
    private final Settings settings;
    private final Core core;
    private final Map<String, Symbol> byName = new LinkedHashMap<>();
    private final Map<String, dev.tercet.compiler.ir.Symbol> made = new HashMap<>();
    private final Map<Label, dev.tercet.compiler.ir.Label> labels = new HashMap<>();
    private final Deque<Symbol> undefined = new ArrayDeque<>();

    Symbols(TranslationUnit source, Unit unit, Settings settings) {
        this.unit = unit;
        this.settings = settings;
        this.core = Processor.of(settings.options()).core();
        List<Symbol> all = new ArrayList<>(source.functions());
        all.addAll(source.variables());
        // With assembler names, several declarations can mean one symbol. The definition speaks for them.
        all.forEach(each -> byName.merge(each.linkName(), each, (one, other) -> other.isDefined() ? other : one));
        all.forEach(this::noteRoot);
        source.assembly().forEach(this::keepNamedIn);
    }

    Core core() {
        return core;
    }

    @Nullable
    Symbol nextToDefine() {
        return undefined.poll();
    }

    boolean areDescribed() {
        return unit.hasDebugInformation();
    }

    /** The low bit of its address marks a {@code __stackparm} function. */
    Value pointerTo(Function function) {
        return addressOf(function).plus(function.signature().stackParameters() ? 1 : 0);
    }

    Address addressOf(Symbol symbol) {
        return new Address(symbolFor(symbol));
    }

    dev.tercet.compiler.ir.Label labelFor(Label label) {
        return labels.computeIfAbsent(label, unused -> new dev.tercet.compiler.ir.Label(".Ltaken" + labels.size()));
    }

    /** Assembly text can name static symbols, which must then exist. */
    void keepNamedIn(String assembly) {
        for (Matcher word = IDENTIFIER.matcher(assembly); word.find(); ) {
            Symbol named = byName.get(word.group());
            if (named != null && named.isDefined()) {
                symbolFor(named).keep();
            }
        }
    }

    /** A nameless read-only object. */
    Address constant(StaticImage image, int size, Symbol owner) {
        var variable = new dev.tercet.compiler.ir.Variable(".Linit" + made.size(), PRIVATE, size, Integer.BYTES, true);
        made.put(variable.name(), variable);
        variable.setPlacement(Placement.ofConstants(owner.pragmas().sectionNames(), Set.of()));
        variable.define(contents(image));
        variable.freeze();
        unit.variables().add(variable);
        return new Address(variable);
    }

    void define(Variable variable) {
        var symbol = (dev.tercet.compiler.ir.Variable) symbolFor(variable);
        StaticImage image = variable.image();
        symbol.define(image == null ? Contents.none() : contents(image));
        // A constant without an initialiser, or at a fixed address, is usually filled in by other means.
        boolean patchable = image == null || variable.has(Attribute.AT) || symbol.linkage() == WEAK;
        if (variable.isReadOnly() && !variable.type().hasVolatilePart() && !patchable) {
            symbol.freeze();
        }
    }

    /** Enters the symbols in the unit, in the order of the source. */
    void list() {
        for (String name : byName.keySet()) {
            var symbol = made.get(name);
            if (symbol instanceof dev.tercet.compiler.ir.Function function) {
                unit.functions().add(function);
            } else if (symbol instanceof dev.tercet.compiler.ir.Variable variable) {
                unit.variables().add(variable);
            }
        }
    }

    private void noteRoot(Symbol symbol) {
        Optional<String> target = symbol.attributes().text(Attribute.ALIAS);
        if (target.isPresent()) {
            unit.aliases().add(new Unit.Alias(symbol.linkName(), linkage(symbol), target.get()));
            keepNamedIn(target.get());
        } else if (symbol.isDefined()) {
            boolean served = symbol.has(Attribute.INTERRUPT) || symbol.has(Attribute.TRAP);
            // What the pragma protects is the section, so it asks for no copy of an inline function.
            boolean protects = symbol.has(Attribute.PROTECT)
                    || (symbol.pragmas().flag(Setting.PROTECT, false) && !symbol.has(Attribute.INLINE));
            if (served || protects || symbol.has(Attribute.USED) || symbol.has(Attribute.AT)) {
                symbolFor(symbol).keep();
            } else if (symbol.linkage() == Linkage.EXTERNAL) {
                symbolFor(symbol);
            }
        }
    }

    private dev.tercet.compiler.ir.Symbol symbolFor(Symbol named) {
        var symbol = made.get(named.linkName());
        if (symbol == null) {
            byName.putIfAbsent(named.linkName(), named);
            Symbol declared = byName.getOrDefault(named.linkName(), named);
            symbol = declared instanceof Function function ? declare(function) : declare((Variable) declared);
            symbol.setDeclaration(declared);
            symbol.setPlacement(settings.placement(declared));
            if (declared.has(Attribute.ALIAS)) {
                symbol.markAlias();
            }
            made.put(declared.linkName(), symbol);
            if (declared.isDefined()) {
                undefined.add(declared);
            }
        }
        return symbol;
    }

    private static dev.tercet.compiler.ir.Symbol.Linkage linkage(Symbol symbol) {
        if (symbol.linkage() == Linkage.EXTERNAL) {
            return symbol.has(Attribute.WEAK) ? WEAK : GLOBAL;
        }
        return symbol.linkName().startsWith(".L") ? PRIVATE : STATIC;
    }

    private static dev.tercet.compiler.ir.Variable declare(Variable variable) {
        int size = (int) variable.size();
        int alignment = variable.alignment();
        boolean free = variable.isDefined() && !variable.has(Attribute.AT) && !variable.has(Attribute.WEAK);
        if (free && variable.kind() != Variable.Kind.STRING && !variable.has(Attribute.SECTION)) {
            alignment = Math.max(alignment, Representation.handyAlignment(size));
        }
        return new dev.tercet.compiler.ir.Variable(
                variable.linkName(), linkage(variable), size, alignment, variable.isReadOnly());
    }

    private dev.tercet.compiler.ir.Function declare(Function function) {
        var symbol = new dev.tercet.compiler.ir.Function(
                function.linkName(),
                linkage(function),
                Representation.signatureOf(function, core),
                function.token().position());
        Attributes attributes = function.attributes();
        symbol.setTuning(settings.tuning(function));
        traits(function).forEach(symbol::add);
        attributes.number(Attribute.INTERRUPT).ifPresent(n -> symbol.setHandler(handler(function, false, (int) n)));
        attributes.number(Attribute.TRAP).ifPresent(n -> symbol.setHandler(handler(function, true, (int) n)));
        attributes.number(Attribute.BISR).ifPresent(n -> symbol.setBisr((int) n));
        attributes.number(Attribute.SYSCALL).ifPresent(n -> symbol.setSystemCall((int) n));
        attributes.number(Attribute.ALIGNED).ifPresent(n -> symbol.alignTo((int) n));
        return symbol;
    }

    private Handler handler(Function function, boolean isTrap, int number) {
        long[] bits = {function.attributes().number(Attribute.VECTOR_TABLE).orElse(1)};
        List<Integer> tables = core.includes(Core.TC1_6_1)
                ? BitSet.valueOf(bits).stream().boxed().toList()
                : List.of(Handler.ONLY_TABLE);
        return new Handler(isTrap, number, function.has(Attribute.FAST), number < 0 ? List.of() : tables);
    }

    private static List<Trait> traits(Function function) {
        PragmaState pragmas = function.pragmas();
        boolean inlined = function.has(Attribute.INLINE) || function.has(Attribute.ALWAYS_INLINE);
        Map<Trait, Boolean> traits = new EnumMap<>(Trait.class);
        traits.put(Trait.INDIRECT, function.has(Attribute.INDIRECT));
        traits.put(Trait.CALLS_INDIRECTLY, pragmas.flag(Setting.INDIRECT, false));
        traits.put(Trait.CALLS_RUNTIME_INDIRECTLY, pragmas.flag(Setting.INDIRECT_RUNTIME, false));
        traits.put(Trait.SHOWS_SOURCE, pragmas.flag(Setting.SOURCE, false));
        traits.put(Trait.ENABLES_INTERRUPTS, function.has(Attribute.ENABLE));
        traits.put(Trait.NO_RETURN, function.has(Attribute.NORETURN));
        boolean apart = function.has(Attribute.NOINLINE) || function.has(Attribute.FENV_ACCESS);
        traits.put(Trait.NEVER_INLINE, apart);
        traits.put(Trait.ALWAYS_INLINE, inlined && !apart);
        if (function.signature().result().isScalar()) {
            traits.put(Trait.WRITES_NOTHING, function.has(Attribute.PURE) || function.has(Attribute.CONST));
            traits.put(Trait.ALWAYS_RETURNS, function.has(Attribute.PURE) || function.has(Attribute.CONST));
            traits.put(Trait.READS_NOTHING, function.has(Attribute.CONST));
        }
        traits.values().removeIf(holds -> !holds);
        return List.copyOf(traits.keySet());
    }

    private Contents contents(StaticImage image) {
        List<Relocation> relocations = new ArrayList<>();
        byte[] bytes = image.bytes();
        for (StaticImage.Reference reference : image.references()) {
            if (reference.value() instanceof Constant.Address address
                    && fixedAddress(address.symbol()).isPresent()) {
                int end = reference.offset() + Integer.BYTES;
                bytes = bytes == image.bytes() || bytes.length < end
                        ? Arrays.copyOf(bytes, Math.max(bytes.length, end))
                        : bytes;
                long value = fixedAddress(address.symbol()).getAsLong() + address.addend();
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(reference.offset(), (int) value);
            } else {
                relocations.add(relocation(reference.offset(), reference.value()));
            }
        }
        return new Contents(bytes, relocations, true);
    }

    /** An {@code extern} object with {@code __at} need not be defined anywhere, so its address stands for it. */
    static OptionalLong fixedAddress(Symbol symbol) {
        return symbol.isDefined() ? OptionalLong.empty() : symbol.attributes().number(Attribute.AT);
    }

    private Relocation relocation(int offset, Constant.Relocatable value) {
        if (value instanceof Constant.Address address) {
            return new Relocation(offset, addressOf(address.symbol()).plus((int) address.addend()), null);
        }
        if (value instanceof Constant.LabelDifference difference) {
            return new Relocation(offset, new Address(labelFor(difference.label())), labelFor(difference.base()));
        }
        return new Relocation(offset, new Address(labelFor(((Constant.LabelAddress) value).label())), null);
    }
}
