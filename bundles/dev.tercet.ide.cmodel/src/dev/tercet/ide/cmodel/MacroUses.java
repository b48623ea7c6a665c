package dev.tercet.ide.cmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorFunctionStyleMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroExpansion;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IBinding;

/**
 * Finds where a symbol is spelt when it is used through a macro. CDT puts such a use at the whole call, but the name
 * stands in an argument, or in the body of a macro that the call expands.
 */
final class MacroUses {
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("\"(?:[^\"\\\\\r\n]++|\\\\.)*+\"|'(?:[^'\\\\\r\n]++|\\\\.)*+'|//.*|(?s:/\\*.*?\\*/)");

    private final Symbol symbol;
    private final Pattern word;

    MacroUses(Symbol symbol) {
        this.symbol = symbol;
        this.word = wordPattern(symbol.binding().getName());
    }

    /** The spellings behind a call in a source. If there are none, as after {@code ##}, the call itself. */
    List<Place> behind(Place call, CSource source, IASTTranslationUnit unit) {
        IASTPreprocessorMacroExpansion expansion =
                unit.getNodeSelector(null).findEnclosingMacroExpansion(call.offset(), call.length());
        if (expansion == null) {
            return List.of(call);
        }
        Set<IBinding> expanded = Stream.concat(
                        Stream.of(expansion.getMacroReference()), Stream.of(expansion.getNestedMacroReferences()))
                .map(IASTName::resolveBinding)
                .collect(Collectors.toSet());
        List<Place> found = new ArrayList<>(inBodies(unit, expanded::contains));
        wordsIn(expansion.getRawSignature(), Place.of(expansion.getFileLocation()))
                .filter(place ->
                        source.symbolAt(place.offset()).filter(symbol::isSameAs).isPresent())
                .forEach(found::add);
        return found.isEmpty() ? List.of(call) : found;
    }

    /** The spellings in the bodies of some macros, but for those that have a parameter of this name. */
    List<Place> inBodies(IASTTranslationUnit unit, Predicate<IBinding> wanted) {
        List<Place> found = new ArrayList<>();
        for (IASTPreprocessorMacroDefinition macro : unit.getMacroDefinitions()) {
            if (wanted.test(macro.getName().resolveBinding())
                    && word.matcher(macro.getExpansion()).find()
                    && !hasParameterOfThisName(macro)
                    && Place.of(macro.getName()).isPresent()) {
                int body = macro.getExpansionLocation().getNodeOffset();
                wordsIn(macro.getRawSignature(), Place.of(macro.getFileLocation()))
                        .filter(place -> place.offset() >= body)
                        .forEach(found::add);
            }
        }
        return found;
    }

    private boolean hasParameterOfThisName(IASTPreprocessorMacroDefinition macro) {
        return macro instanceof IASTPreprocessorFunctionStyleMacroDefinition function
                && Stream.of(function.getParameters())
                        .anyMatch(each -> word.matcher(each.getParameter()).matches());
    }

    /** Whether the text has this name outside its strings and comments. */
    static boolean spells(String text, String name) {
        return wordPattern(name).matcher(codeOf(text)).find();
    }

    private static Pattern wordPattern(String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    }

    /** Strings and comments become blanks: a name means nothing there. */
    private static String codeOf(String text) {
        return STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(found -> " ".repeat(found.group().length()));
    }

    private Stream<Place> wordsIn(String text, Place where) {
        return word.matcher(codeOf(text))
                .results()
                .map(found -> new Place(
                        where.file(),
                        where.offset() + found.start(),
                        found.group().length()));
    }
}
