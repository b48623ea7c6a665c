package dev.tercet.linker;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Position;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.isa.Derivative;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Chips;
import dev.tercet.linker.board.View;
import dev.tercet.linker.image.BootCheck;
import dev.tercet.linker.image.Executable;
import dev.tercet.linker.image.Image;
import dev.tercet.linker.input.CombinedObject;
import dev.tercet.linker.input.InputLoader;
import dev.tercet.linker.input.InputSection;
import dev.tercet.linker.input.Program;
import dev.tercet.linker.input.Symbol;
import dev.tercet.linker.input.UnresolvedSymbols;
import dev.tercet.linker.layout.Assignments;
import dev.tercet.linker.layout.Labels;
import dev.tercet.linker.layout.Layout;
import dev.tercet.linker.layout.LayoutBuilder;
import dev.tercet.linker.layout.OutputSection;
import dev.tercet.linker.layout.Role;
import dev.tercet.linker.layout.Setup;
import dev.tercet.linker.locate.CopyTable;
import dev.tercet.linker.locate.Extent;
import dev.tercet.linker.locate.Locator;
import dev.tercet.linker.report.LinkReport;
import dev.tercet.linker.report.Usage;
import dev.tercet.linker.script.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The link of one program, step by step. {@link Tasks} calls the steps, and one that reports an error is the last. */
final class Link {

    private final CommandLine options;
    private final ToolContext context;
    private final Board board;
    private final Program program;
    private final Assignments assignments;
    private final OutputFiles outputs;
    private final List<String> inputs;
    private final List<String> externs;
    private @Nullable Layout layout;
    private Locator.@Nullable Outcome outcome;

    Link(CommandLine options, ToolContext context, Scripts scripts, Board board, OutputFiles outputs) {
        this.options = options;
        this.context = context;
        this.outputs = outputs;
        this.inputs = new ArrayList<>(scripts.files());
        this.externs = new ArrayList<>(options.get(LinkerOptions.EXTERN));
        this.board = board;
        this.program = new Program(options.get(LinkerOptions.CASE_INSENSITIVE), context);
        this.assignments = new Assignments(board, program);
    }

    Board board() {
        return board;
    }

    /** What the scripts reserve must fit even without a program. */
    void checkScripts() {
        layOutScripts();
        assignAddresses(List.of()).failure().ifPresent(context::report);
    }

    void layOutScripts() {
        layout = buildLayout(List.of());
    }

    /** Says whether there is anything to go on with. */
    private boolean loadInputs() {
        boolean isFinal = !options.get(LinkerOptions.INCREMENTAL);
        InputLoader.Settings settings = new InputLoader.Settings(
                options.get(LinkerOptions.FIRST_LIBRARY_FIRST), options.get(LinkerOptions.VERBOSE));
        InputLoader loader = new InputLoader(program, settings, context);
        LibraryPath path = new LibraryPath(options, context, board);
        String entry = new Setup(board).entrySymbol();
        options.get(LinkerOptions.EXTERN).forEach(program::want);
        for (CommandLine.Item item : options.items()) {
            if (item.is(LinkerOptions.LIBRARY) && path.isMissingCppLibrary(item.text())) {
                context.report(LinkerMessages.CPP_LIBRARY.of(item.text()));
            } else if (item.is(LinkerOptions.WHOLE_ARCHIVE)) {
                inputs.add(item.text());
                loader.loadWhole(item.text());
            } else if (item.option() == null || item.is(LinkerOptions.LIBRARY)) {
                String file = item.option() == null ? item.text() : path.find(item.text());
                inputs.add(file);
                if (isFinal && !file.endsWith(".o") && !program.modules().isEmpty()) {
                    wantForScripts(entry);
                }
                loader.load(file);
            }
        }
        for (String file : options.get(LinkerOptions.IMPORT_OBJECT)) {
            inputs.add(file);
            loader.loadAsData(file);
        }
        int known = -1;
        while (!options.get(LinkerOptions.NO_RESCAN) && program.modules().size() > known) {
            known = program.modules().size();
            if (isFinal && known > 0) {
                wantForScripts(entry);
            }
            loader.rescan();
        }
        program.bind();
        if (program.modules().isEmpty() && options.get(LinkerOptions.EXTERN).isEmpty()) {
            context.report(LinkerMessages.NOTHING_LINKED.of());
            return false;
        }
        CallingConventions.check(program, context);
        if (options.get(LinkerOptions.MUNCH)) {
            refuseConstructors();
        }
        outputs.writeDependencies(inputs);
        return !context.hasErrors();
    }

    /** A C program has nothing to collect, though its project often asks for that. */
    private void refuseConstructors() {
        for (Symbol symbol : program.globals()) {
            if (symbol.name().startsWith("__sti__") || symbol.name().startsWith("__std__")) {
                context.report(LinkerMessages.CONSTRUCTOR.of(symbol.module(), symbol.name()));
            }
        }
    }

    private void wantForScripts(String entry) {
        if (!entry.isEmpty()) {
            program.want(entry);
        }
        assignments.wantOperands();
    }

    void combine() {
        if (options.has(LinkerOptions.MISRA_REPORT)) {
            throw new Abort(
                    CommonMessages.BAD_OPTION_VALUE.of("--misra-c-report", "only the final link writes the report"));
        }
        if (!loadInputs()) {
            return;
        }
        if (!options.get(LinkerOptions.INCREMENTAL)) {
            requireAllSymbols();
        }
        CombinedObject.checkVectors(program, context);
        outputs.writeObject(CombinedObject.of(program, options.get(LinkerOptions.STRIP_DEBUG)));
        outputs.writeMap(map -> map.addLinkPhase(program));
    }

    /** Labels and the symbols of scripts are left for locating. */
    private void requireAllSymbols() {
        UnresolvedSymbols unresolved = new UnresolvedSymbols(program);
        for (InputSection section : program.sections()) {
            for (Relocation relocation : section.elf().relocations()) {
                Symbol symbol = section.symbolOf(relocation);
                boolean isOpen = symbol != null && symbol.definition() == null && !symbol.isWeak();
                if (symbol != null
                        && isOpen
                        && !symbol.name().startsWith("_lc_")
                        && assignments.find(symbol.name()) == null) {
                    unresolved.add(symbol.name(), section.module().toString());
                }
            }
        }
        unresolved.report(context);
    }

    private Layout buildLayout(List<String> wanted) {
        LayoutBuilder.Settings settings = new LayoutBuilder.Settings(
                wanted,
                optimizes('c'),
                optimizes('x'),
                optimizes('y'),
                !options.get(LinkerOptions.STRIP_DEBUG),
                !options.get(LinkerOptions.NO_ROM_COPY));
        return LayoutBuilder.build(board, program, assignments, settings, context);
    }

    private Locator.Outcome assignAddresses(List<Extent> foreign) {
        Locator.Settings settings = new Locator.Settings(
                optimizes('l'),
                optimizes('t'),
                options.get(LinkerOptions.NON_ROMABLE),
                optimizes('c'),
                options.get(LinkerOptions.VENEERS));
        return Locator.locate(layout(), settings, foreign, context::checkCancelled);
    }

    /** Says whether there is anything to go on with. */
    boolean load() {
        outputs.expectForBoard(board);
        if (!loadInputs()) {
            return false;
        }
        MisraStep.run(program, outputs.first(), options, context);
        return true;
    }

    /** Lets {@code _lc_s_NAME} stand for a variable that only another task defines. */
    void importFrom(Link other) {
        for (String label : List.copyOf(program.wanted())) {
            String name = label.startsWith(Labels.SHARED) ? label.substring(Labels.SHARED.length()) : "";
            Symbol theirs = program.global(name) == null ? other.program.global(name) : null;
            if (theirs != null) {
                other.externs.add(name);
                Expression value = new Expression.Deferred(() -> addressOfForeign(theirs, other.layout()));
                assignments.provide(label, value, new Position(theirs.module().toString(), 1, 1));
            }
        }
    }

    private long addressOfForeign(Symbol symbol, Layout theirs) {
        InputSection home = symbol.section();
        if (home == null) {
            return symbol.elf().value();
        }
        InputSection survivor = theirs.linked().survivor(home);
        long address = theirs.linked().addressOf(survivor) + symbol.elf().value();
        View own = theirs.linked().outputOf(survivor).space().viewAt(address);
        View seen = own == null ? null : board.main().viewOf(own.memory(), own.offsetOf(address), "");
        if (own == null || seen == null) {
            throw new Abort(LinkerMessages.NOT_SHARED.of(symbol.name(), board.main()));
        }
        return seen.addressOf(own.offsetOf(address));
    }

    void layOut() {
        layout = buildLayout(externs);
    }

    /** What the other tasks use: all of it where they are located, and else what has an address. */
    List<Extent> foreignExtents(List<Link> everyone) {
        List<Extent> foreign = new ArrayList<>();
        for (Link other : everyone) {
            if (!other.equals(this)) {
                foreign.addAll(other.extents());
            }
        }
        // One statement may reserve the same bytes for several tasks.
        for (Extent own : foreign.isEmpty() ? List.<Extent>of() : Locator.fixedExtents(layout())) {
            if (own.section().role() instanceof Role.Reserved) {
                foreign.removeIf(own::repeats);
            }
        }
        return foreign;
    }

    private List<Extent> extents() {
        if (outcome == null) {
            return Locator.fixedExtents(layout());
        }
        List<Extent> extents = new ArrayList<>(outcome.table().padding());
        extents.addAll(Extent.of(layout().sections()));
        return extents;
    }

    /** Says whether everything found a place. */
    boolean locate(List<Extent> foreign, @Nullable Consumer<LinkReport> listener) {
        Locator.Outcome result = assignAddresses(foreign);
        outcome = result;
        if (listener != null) {
            listener.accept(Usage.of(layout()));
        }
        if (result.failure().isPresent()) {
            context.report(result.failure().get());
            outputs.writeMap(map -> map.addBothPhases(layout(), null));
        }
        return result.failure().isEmpty();
    }

    void write() {
        Image image = new Image(layout(), Objects.requireNonNull(outcome).table(), context);
        checkStartUp(layout(), image);
        Optional<Derivative> chip = Chips.identify(board, Scripts.cpu(options));
        String processor = chip.map(Derivative::name).orElse(board.mainCore().derivative());
        ElfFile executable = Executable.of(image, processor, optimizes('s'));
        chip.flatMap(known -> BootCheck.of(known.family(), board.main(), executable))
                .ifPresent(context::report);
        outputs.writeImage(image, executable);
        outputs.writeMap(map -> map.addBothPhases(layout(), image.symbols()));
    }

    private void checkStartUp(Layout layout, Image image) {
        String entry = layout.setup().entrySymbol();
        if (!entry.isEmpty() && image.symbols().entry().isEmpty()) {
            context.report(LinkerMessages.NO_ENTRY.of(entry));
        }
        if (layout.table().isLive() || options.get(LinkerOptions.OWN_INITIALIZATION)) {
            return;
        }
        OutputSection cleared = null;
        for (OutputSection section : layout.sections()) {
            if (CopyTable.covers(section) && section.romCopy() != null) {
                context.report(LinkerMessages.TABLE_UNUSED.of(section.name()));
                return;
            }
            cleared = cleared == null && CopyTable.covers(section) ? section : cleared;
        }
        if (cleared != null) {
            context.report(LinkerMessages.NOT_CLEARED.of(cleared.name()));
        }
    }

    private Layout layout() {
        return Objects.requireNonNull(layout);
    }

    private boolean optimizes(char letter) {
        return options.get(LinkerOptions.OPTIMIZE).indexOf(letter) >= 0;
    }
}
