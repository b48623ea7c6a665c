package dev.tercet.ide.lsl.editor;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.ide.cmodel.Definition;
import dev.tercet.ide.cmodel.Place;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.EditorTools;
import dev.tercet.ide.core.ToolEncoding;
import dev.tercet.ide.editors.text.Language;
import dev.tercet.ide.editors.text.Role;
import dev.tercet.ide.editors.text.Snapshot;
import dev.tercet.lsl.LslParsing;
import dev.tercet.lsl.service.Analysis;
import dev.tercet.lsl.service.Keywords;
import dev.tercet.lsl.service.OutlineRow;
import dev.tercet.lsl.service.Setting;
import dev.tercet.lsl.text.Span;
import dev.tercet.preprocessor.SkippedLines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.rules.IPredicateRule;

/** LSL for one editor. It keeps the last analysis, which serves every question until the text changes. */
final class LslLanguage implements Language {
    private static final Pattern TOKENS =
            Pattern.compile("(?m)(?<directive>^[ \\t]*#[ \\t]*\\w*)|(?<number>\\b\\d\\w*)|[A-Za-z_]\\w*(?:\\.\\w+)*+");

    /** Made on first use, which is never on the UI thread. */
    private static final class Shared {
        static final LslParsing PARSING = new LslParsing();
    }

    private volatile Optional<Analysis> latest = Optional.empty();

    @Override
    public List<IPredicateRule> partitionRules() {
        return Language.commentsAndStringsOfC();
    }

    @Override
    public Pattern tokens() {
        return TOKENS;
    }

    @Override
    public Optional<Role> roleOf(Matcher token) {
        String word = token.group();
        return Role.ofGroup(token, Role.DIRECTIVE, Role.NUMBER)
                .or(() -> Keywords.meaningOf(word)
                        .map(any -> Keywords.startsConstruct(word) ? Role.KEYWORD : Role.REGISTER));
    }

    @Override
    public String lineComment() {
        return "//";
    }

    @Override
    public String wordCharacters() {
        return ".";
    }

    /** The analysis recodes every script, and its columns are those of UTF-8. */
    @Override
    public ToolEncoding encodingOf(IDocument document) {
        return ToolEncoding.UNICODE;
    }

    /** Always afresh: the options, another script or the last build may have changed. */
    @Override
    public List<BufferedConsole.Report> check(Snapshot source, EditorTools tools) {
        try {
            return analyse(source, tools).problems().stream()
                    .map(problem -> new BufferedConsole.Report(problem.tool(), problem.diagnostic()))
                    .toList();
        } catch (Abort cancelled) {
            return List.of();
        }
    }

    @Override
    public List<SkippedLines> skippedLines(EditorTools tools) {
        return latest.map(Analysis::inactiveLines).orElse(List.of());
    }

    @Override
    public List<Definition> outline(Snapshot source) {
        return definitions(analysisOf(source).outline());
    }

    @Override
    public Optional<String> hover(Snapshot source, int offset) {
        return analysisOf(source).hover(offset);
    }

    @Override
    public Optional<Place> declaration(Snapshot source, int offset) {
        return analysisOf(source).declaration(offset).map(LslLanguage::place);
    }

    Analysis analysisOf(Snapshot source) {
        return ready(source).orElseGet(() -> analyse(source, source.tools(() -> false)));
    }

    /** The analysis of this very text, if there is one already. */
    Optional<Analysis> ready(Snapshot source) {
        return latest.filter(analysis -> analysis.source().path().equals(source.path())
                && analysis.source().text().equals(source.text()));
    }

    static Place place(Span span) {
        return new Place(span.file(), span.offset(), span.length());
    }

    private Analysis analyse(Snapshot source, EditorTools tools) {
        Setting setting = CorePlugin.session()
                .projectFor(source.path())
                .map(project -> Setting.of(project, tools.host()))
                .orElseGet(() -> new Setting(tools.host(), Optional.empty(), List.of()));
        Analysis analysis = Analysis.of(Shared.PARSING, source.path(), setting);
        latest = Optional.of(analysis);
        return analysis;
    }

    private static List<Definition> definitions(List<OutlineRow> rows) {
        return rows.stream()
                .map(row -> new Definition(
                        kindOf(row.keyword()),
                        row.title(),
                        detailOf(row),
                        place(row.name()),
                        place(row.extent()),
                        definitions(row.children())))
                .toList();
    }

    private static String detailOf(OutlineRow row) {
        boolean isPlain = row.title().startsWith(row.keyword())
                || List.of("define", "include", "select", "symbol").contains(row.keyword());
        String detail = ((isPlain ? "" : row.keyword()) + " " + row.detail()).strip();
        return detail.isEmpty() ? "" : " : " + detail;
    }

    private static Definition.Kind kindOf(String keyword) {
        return switch (keyword) {
            case "define" -> Definition.Kind.MACRO;
            case "include" -> Definition.Kind.INCLUDE;
            case "section_layout", "section_setup" -> Definition.Kind.SECTION;
            case "architecture", "derivative", "processor", "core" -> Definition.Kind.TYPE;
            case "memory" -> Definition.Kind.VARIABLE;
            case "group" -> Definition.Kind.FUNCTION;
            case "symbol" -> Definition.Kind.CONSTANT;
            default -> Definition.Kind.FIELD;
        };
    }
}
