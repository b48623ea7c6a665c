package dev.tercet.ide.cmodel;

import dev.tercet.ide.core.Encodings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.DOMException;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTNodeSelector;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIncludeStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroExpansion;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IScope;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.rewrite.MacroExpansionExplorer;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** One C file as it stands in an editor, parsed with all that it includes. One thread may use it at a time. */
public final class CSource {
    private static final int MOST_HOVER_LINES = 20;

    private final Path file;
    private final String text;
    private final IASTTranslationUnit unit;

    private CSource(Path file, String text, IASTTranslationUnit unit) {
        this.file = file;
        this.text = text;
        this.unit = unit;
    }

    public static CSource parse(Path file, String text) throws CoreException {
        return new CSource(file, text, CdtParser.unit(file, text));
    }

    public List<Definition> outline() {
        return Outline.of(unit);
    }

    /** The name that the offset lies in, or directly after. */
    public Optional<String> nameAt(int offset) {
        return astNameAt(offset).map(IASTName::toString);
    }

    /** A macro's definition and expansion, an intrinsic's prototype, or the text that declares the name. */
    public Optional<String> describe(int offset) {
        Optional<IASTName> found = astNameAt(offset).filter(name -> !TriCoreC.KEYWORDS.contains(name.toString()));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        IASTName name = found.get();
        IBinding binding = name.resolveBinding();
        Optional<String> declared = declarationsOf(binding).findFirst().map(CSource::textOfDeclaration);
        if (binding instanceof IMacroBinding macro) {
            String definition = declared.orElse("#define " + name + " " + new String(macro.getExpansion()));
            return Optional.of(definition
                    + expansionOf(name).map(text -> "\n\nExpands to:\n" + text).orElse(""));
        }
        return declared.or(() -> Optional.ofNullable(TriCoreC.intrinsics().get(name.toString())));
    }

    /** Where Open Declaration goes: to an included file, to a definition, or from a definition to its declaration. */
    public Optional<Place> target(int offset) throws CoreException {
        IASTNode node = unit.getNodeSelector(null).findEnclosingNode(offset, 0);
        IASTNode statement = node instanceof IASTName ? node.getParent() : node;
        if (statement instanceof IASTPreprocessorIncludeStatement include && include.isResolved()) {
            return Optional.of(new Place(Path.of(include.getPath()).normalize(), 0, 0));
        }
        Optional<IASTName> name = astNameAt(offset);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        IBinding binding = name.get().resolveBinding();
        if (binding == null) {
            return Optional.empty();
        }
        List<Place> candidates = new ArrayList<>(placesOf(unit.getDefinitionsInAST(binding)));
        if (candidates.isEmpty()
                && (binding instanceof IFunction || binding instanceof IVariable)
                && !isLocal(binding)) {
            candidates.addAll(CIndex.definitions(file, symbolOf(binding)));
        }
        candidates.addAll(symbolOf(binding).declarations());
        Optional<Place> here = Place.of(name.get());
        return candidates.stream()
                .filter(place -> !here.equals(Optional.of(place)))
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    /** Every declaration and use of the name: in this text, and by the index in other files as they are saved. */
    public List<Place> occurrences(int offset) throws CoreException {
        Optional<Symbol> found = symbolAt(offset);
        if (found.isEmpty()) {
            return List.of();
        }
        Symbol symbol = found.get();
        Set<Place> places = new TreeSet<>(Comparator.comparing(Place::file).thenComparingInt(Place::offset));
        for (Map.Entry<Path, List<Place>> inFile : usesByFile(symbol).entrySet()) {
            places.addAll(spellings(inFile.getKey(), inFile.getValue(), symbol));
        }
        return List.copyOf(places);
    }

    /** Whether giving the name at the offset this other spelling would clash with something that is known. */
    public boolean isTaken(int offset, String other) throws CoreException {
        Optional<IBinding> binding = bindingAt(offset);
        if (binding.isEmpty() || definesMacro(other)) {
            return binding.isPresent();
        }
        if (binding.get() instanceof IField field) {
            return field.getCompositeTypeOwner().findField(other) != null;
        }
        return scopeOf(binding.get()).find(other, unit).length > 0
                || (!isLocal(binding.get()) && CIndex.defines(file, other))
                || clashesAtAUse(symbolOf(binding.get()), other);
    }

    /** The function that is named at the offset, for the call hierarchy. */
    public Optional<Call> function(int offset) throws CoreException {
        Optional<IBinding> binding = bindingAt(offset).filter(IFunction.class::isInstance);
        return binding.isEmpty() ? Optional.empty() : CIndex.function(file, symbolOf(binding.get()));
    }

    Optional<Symbol> symbolAt(int offset) {
        return bindingAt(offset).map(this::symbolOf);
    }

    /** A use through a macro is at the macro's call. */
    private Map<Path, List<Place>> usesByFile(Symbol symbol) throws CoreException {
        List<Place> uses = new ArrayList<>(symbol.declarations());
        uses.addAll(placesOf(unit.getReferences(symbol.binding())));
        if (symbol.binding() instanceof IMacroBinding) {
            uses.addAll(new MacroUses(symbol).inBodies(unit, any -> true));
        }
        if (!isLocal(symbol.binding())) {
            CIndex.occurrences(file, symbol).stream()
                    .filter(place -> !place.file().equals(file))
                    .forEach(uses::add);
        }
        return uses.stream().collect(Collectors.groupingBy(Place::file));
    }

    /** A local or a macro of the other name would take over a use, and a macro would replace every such word. */
    private boolean clashesAtAUse(Symbol symbol, String other) throws CoreException {
        for (Map.Entry<Path, List<Place>> inFile : usesByFile(symbol).entrySet()) {
            Path where = inFile.getKey();
            String content = where.equals(file) ? text : Encodings.savedText(where);
            if (!MacroUses.spells(content, other)) {
                continue;
            }
            if (symbol.binding() instanceof IMacroBinding) {
                return true;
            }
            CSource source = where.equals(file) ? this : parse(where, content);
            if (source.definesMacro(other) || inFile.getValue().stream().anyMatch(use -> source.knowsAt(use, other))) {
                return true;
            }
        }
        return false;
    }

    private boolean definesMacro(String name) {
        return Stream.of(unit.getMacroDefinitions())
                .anyMatch(macro -> name.equals(macro.getName().toString()));
    }

    /** Whether the name is in scope at a place inside a function. */
    private boolean knowsAt(Place place, String name) {
        IASTNodeSelector selector = unit.getNodeSelector(null);
        // A macro's call has no statement for a parent, so look for what is around it.
        IASTNode call = selector.findEnclosingMacroExpansion(place.offset(), place.length());
        Place whole = call == null ? place : Place.of(call.getFileLocation());
        IASTNode around = selector.findStrictlyEnclosingNode(whole.offset(), whole.length());
        for (IASTNode node = around; node != null; node = node.getParent()) {
            if (node instanceof IASTCompoundStatement block) {
                return block.getScope().find(name, unit).length > 0;
            }
            if (node instanceof IASTForStatement loop) {
                return loop.getScope().find(name, unit).length > 0;
            }
        }
        return false;
    }

    /** Some places of one file, with each use through a macro moved to where the name is spelt. */
    private List<Place> spellings(Path where, List<Place> places, Symbol symbol) throws CoreException {
        String name = symbol.binding().getName();
        String content = where.equals(file) ? text : Encodings.savedText(where);
        Map<Boolean, List<Place>> bySpelt = places.stream()
                .collect(Collectors.partitioningBy(
                        place -> place.length() == name.length() && content.startsWith(name, place.offset())));
        List<Place> exact = new ArrayList<>(bySpelt.getOrDefault(true, List.of()));
        List<Place> calls = bySpelt.getOrDefault(false, List.of());
        if (!calls.isEmpty()) {
            CSource source = where.equals(file) ? this : parse(where, content);
            calls.forEach(call -> exact.addAll(new MacroUses(symbol).behind(call, source, source.unit)));
        }
        return exact;
    }

    private IScope scopeOf(IBinding binding) {
        try {
            return Objects.requireNonNullElse(binding.getScope(), unit.getScope());
        } catch (DOMException unresolved) {
            return unit.getScope();
        }
    }

    private Optional<IBinding> bindingAt(int offset) {
        return astNameAt(offset).map(IASTName::resolveBinding).filter(each -> !(each instanceof IProblemBinding));
    }

    private Optional<IASTName> astNameAt(int offset) {
        IASTNodeSelector selector = unit.getNodeSelector(null);
        return Optional.ofNullable(selector.findEnclosingName(offset, 1))
                .or(() -> Optional.ofNullable(offset == 0 ? null : selector.findEnclosingName(offset - 1, 1)));
    }

    private Symbol symbolOf(IBinding binding) {
        return new Symbol(
                binding,
                declarationsOf(binding)
                        .flatMap(name -> Place.of(name).stream())
                        .distinct()
                        .toList());
    }

    /** Definitions come first. CDT would give a macro's only if it stood in this very file. */
    private Stream<IASTName> declarationsOf(@Nullable IBinding binding) {
        Stream<IASTName> names = binding == null || binding instanceof IMacroBinding
                ? Stream.of(unit.getMacroDefinitions())
                        .map(IASTPreprocessorMacroDefinition::getName)
                        .filter(name -> name.resolveBinding().equals(binding))
                : Stream.of(unit.getDefinitionsInAST(binding), unit.getDeclarationsInAST(binding))
                        .flatMap(Stream::of);
        return names.filter(name -> Place.of(name).isPresent());
    }

    private Optional<String> expansionOf(IASTName name) {
        if (!(name.getParent() instanceof IASTPreprocessorMacroExpansion expansion)) {
            return Optional.empty();
        }
        MacroExpansionExplorer explorer = MacroExpansionExplorer.create(unit, expansion.getFileLocation());
        return Optional.of(explorer.getFullExpansion().getCodeAfterStep().strip());
    }

    private static boolean isLocal(IBinding binding) {
        boolean external =
                binding instanceof IFunction || (binding instanceof IVariable variable && variable.isExtern());
        return binding instanceof IParameter || (!external && binding.getOwner() instanceof IFunction);
    }

    private static List<Place> placesOf(IASTName[] names) {
        return Stream.of(names).flatMap(name -> Place.of(name).stream()).toList();
    }

    private static String textOfDeclaration(IASTName name) {
        IASTNode node = name;
        while (node.getParent() != null
                && !(node instanceof IASTDeclaration
                        || node instanceof IASTParameterDeclaration
                        || node instanceof IASTEnumerationSpecifier.IASTEnumerator
                        || node instanceof IASTPreprocessorStatement)) {
            node = node.getParent();
        }
        String text = node.getRawSignature();
        if (node instanceof IASTFunctionDefinition function) {
            text = text.substring(
                    0,
                    Math.max(
                            0,
                            text.length() - function.getBody().getRawSignature().length()));
        }
        return text.strip().lines().limit(MOST_HOVER_LINES).collect(Collectors.joining("\n"));
    }
}
