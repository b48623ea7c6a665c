package dev.tercet.ide.editors.text;

import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.ide.cmodel.Definition;
import dev.tercet.ide.cmodel.Place;
import dev.tercet.ide.cmodel.Proposal;
import dev.tercet.ide.core.EditorTools;
import dev.tercet.ide.core.ToolEncoding;
import dev.tercet.preprocessor.SkippedLines;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** What the editor needs to know about a kind of text. Whatever takes a {@link Snapshot} runs off the UI thread. */
public interface Language {
    /** The partition types, beside the default one for code. */
    String COMMENT = "comment";

    String STRING = "string";

    /** The partition rules of C, and of all else that its preprocessor reads. */
    static List<IPredicateRule> commentsAndStringsOfC() {
        IToken comment = new Token(COMMENT);
        IToken string = new Token(STRING);
        return List.of(
                new MultiLineRule("/*", "*/", comment, (char) 0, true),
                new EndOfLineRule("//", comment, '\\', true),
                new SingleLineRule("\"", "\"", string, '\\', true, true),
                new SingleLineRule("'", "'", string, '\\', true));
    }

    /** Rules that find the comments and strings. */
    List<IPredicateRule> partitionRules();

    /** Matches each piece of code that may have a colour. It sees whole lines. */
    Pattern tokens();

    Optional<Role> roleOf(Matcher token);

    /** What starts a comment that ends with its line; empty if the text is not for editing. */
    String lineComment();

    /** The characters beside letters, digits and the underscore that a word may have. */
    default String wordCharacters() {
        return "";
    }

    /** The width of a tab, where the language's layout depends on it; else the user's preference decides. */
    default OptionalInt tabWidth() {
        return OptionalInt.empty();
    }

    /** How the text reaches the tool that checks it. */
    default ToolEncoding encodingOf(IDocument document) {
        return ToolEncoding.of(document);
    }

    List<Definition> outline(Snapshot source) throws CoreException;

    /** What the real tool says about the text. */
    default List<BufferedConsole.Report> check(Snapshot source, EditorTools tools) {
        return tools.check();
    }

    default List<SkippedLines> skippedLines(EditorTools tools) {
        return List.of();
    }

    default Optional<String> hover(Snapshot source, int offset) throws CoreException {
        return Optional.empty();
    }

    default List<Proposal> complete(Snapshot source, int offset) throws CoreException {
        return List.of();
    }

    default Optional<Place> declaration(Snapshot source, int offset) throws CoreException {
        return Optional.empty();
    }
}
