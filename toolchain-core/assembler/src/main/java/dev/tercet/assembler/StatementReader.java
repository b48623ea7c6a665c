package dev.tercet.assembler;

import dev.tercet.assembler.directive.DataDirectives;
import dev.tercet.assembler.directive.InstructionSet;
import dev.tercet.assembler.directive.MessageDirectives;
import dev.tercet.assembler.directive.SectionDirectives;
import dev.tercet.assembler.directive.SymbolDirectives;
import dev.tercet.assembler.directive.Workspace;
import dev.tercet.assembler.listing.Listing;
import dev.tercet.assembler.macro.MacroDirectives;
import dev.tercet.assembler.macro.Preprocessor;
import dev.tercet.assembler.model.Expr;
import dev.tercet.assembler.model.Location;
import dev.tercet.assembler.model.Machine;
import dev.tercet.assembler.model.Section;
import dev.tercet.assembler.model.Symbol;
import dev.tercet.assembler.text.CodeMessages;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.Directives;
import dev.tercet.assembler.text.Directives.Group;
import dev.tercet.assembler.text.Fields;
import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.SourceLine;
import dev.tercet.assembler.text.SyntaxMessages;
import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Message;
import dev.tercet.base.diag.Suggestions;
import dev.tercet.base.source.SourceFile;
import dev.tercet.base.tool.ToolContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes lines from the preprocessor and hands each to the macro, directive or instruction that it names. */
final class StatementReader implements MacroDirectives.Client {
    private static final Set<Group> PREPROCESSOR_GROUPS = Set.of(Group.MACRO, Group.CONDITION, Group.TEXT);
    private static final int LINES_BETWEEN_CHECKS = 4096;

    /** What a C preprocessor leaves in its output. */
    private static final Pattern LINE_MARKER = Pattern.compile("\\s*#\\s*(line\\s+)?[0-9]+(\\s|$)");

    private final Assembly assembly;
    private final Workspace module;
    private final Preprocessor preprocessor;
    private final InstructionSet instructions;
    private final Listing listing;
    private final Directives directives = new Directives();
    private final Predicate<String> isDirective = directives::contains;
    private final boolean preprocessing;
    private Cursor cursor = new Cursor("");
    private Group group = Group.OTHER;
    private @Nullable Location start;

    /** Lines that the directive in hand has read ahead; they are listed after it. */
    private final List<Listing.Statement> readAhead = new ArrayList<>();

    StatementReader(Assembly assembly, boolean preprocessing) {
        this.assembly = assembly;
        this.module = assembly.module();
        this.preprocessor = assembly.preprocessor();
        this.instructions = assembly.instructions();
        this.listing = assembly.listing();
        this.preprocessing = preprocessing;
        new MacroDirectives(preprocessor, module.expressions(), module.reporter(), assembly.includePath(), this)
                .addTo(directives);
        new SectionDirectives(module).addTo(directives);
        new SymbolDirectives(module, instructions::isRegister).addTo(directives);
        new DataDirectives(module).addTo(directives);
        new MessageDirectives(module).addTo(directives);
        assembly.controls().addTo(directives);
        listing.addTo(directives, module.expressions());
        instructions.addTo(directives);
        if (assembly.machine() == Machine.TRICORE) {
            assembly.siliconChecks().addTo(directives);
        }
    }

    @Override
    public boolean isDirective(String name) {
        return directives.contains(name);
    }

    @Override
    public boolean isInstruction(String name) {
        return instructions.isInstruction(name);
    }

    @Override
    public void passOver(SourceLine line, Group kind) {
        if (listing.isWanted()) {
            readAhead.add(Listing.Statement.passedOver(line, kind));
        }
    }

    /** Assembles a file, with all that it includes. */
    void read(SourceFile file, ToolContext context) {
        preprocessor.include(file);
        try {
            int count = 0;
            for (SourceLine line = preprocessor.next(); line != null; line = preprocessor.next()) {
                if (++count % LINES_BETWEEN_CHECKS == 0) {
                    context.checkCancelled();
                }
                statement(line);
            }
        } catch (Abort fatal) {
            module.reporter().recover(fatal);
        }
    }

    private void statement(SourceLine written) {
        module.reporter().enter(written);
        cursor = new Cursor(written.text());
        group = Group.OTHER;
        start = null;
        Fields fields = Fields.read(cursor, isDirective);
        try {
            Directives.Directive directive =
                    fields.operation().startsWith(".") ? directives.find(fields.operation()) : null;
            boolean condition = directive != null && directive.group() == Group.CONDITION;
            if (preprocessor.isSkipping()) {
                group = Group.CONDITION;
                if (condition) {
                    operate(fields);
                }
            } else {
                fields = condition ? fields : substitute(written, fields);
                assemble(fields);
            }
        } catch (Abort problem) {
            module.reporter().recover(problem, cursor.wordStart());
        }
        if (listing.isWanted()) {
            list(written, fields);
        }
    }

    private Fields substitute(SourceLine written, Fields fields) {
        String text = preprocessor.substitute(written);
        if (text.equals(written.text())) {
            return fields;
        }
        module.reporter().enter(written.withText(text));
        cursor = new Cursor(text);
        return Fields.read(cursor, isDirective);
    }

    private void assemble(Fields first) {
        Fields fields = first;
        while (!fields.label().isEmpty() && !fields.definesName()) {
            label(fields);
            if (fields.operation().isEmpty() || cursor.charAt(0) != ':') {
                break;
            }
            cursor.expect(':');
            fields = new Fields(fields.operation(), true, cursor.word());
        }
        if (!fields.operation().isEmpty()) {
            operate(fields);
        } else if (cursor.peek() == '#' && LINE_MARKER.matcher(cursor.text()).lookingAt()) {
            cursor.moveTo(cursor.text().length());
        }
        cursor.expectEnd();
    }

    private void label(Fields fields) {
        String name = fields.label();
        if (!fields.colon() && (instructions.isInstruction(name) || preprocessor.isMacro(name))) {
            module.reporter().report(SyntaxMessages.LABEL_LIKE_OPERATION, name);
        }
        try {
            // C has no reserved register names, so only hand-written sources are held to them.
            boolean handWritten = module.reporter().line().file().endsWith(".asm") || assembly.machine() == Machine.PCP;
            if (handWritten && (instructions.isRegister(name) || directives.contains(name))) {
                throw Problems.of(SyntaxMessages.BAD_LABEL, name);
            }
            module.defineLabel(name);
        } catch (Abort problem) {
            module.reporter().recover(problem);
        }
    }

    private void operate(Fields fields) {
        String operation = fields.operation();
        if (preprocessor.isMacro(operation)) {
            preprocessor.call(operation, cursor);
            return;
        }
        boolean reserved = operation.charAt(0) == '.' || operation.charAt(0) == '$';
        Directives.Directive directive = reserved ? directives.find(operation) : null;
        if (directive != null) {
            group = directive.group();
            if (!preprocessing && PREPROCESSOR_GROUPS.contains(group)) {
                throw Problems.of(MacroMessages.NO_PREPROCESSOR, operation);
            }
            Section section = module.sections().activeOrNull();
            start = section == null ? null : section.here();
            directive.action().run(fields.label(), cursor);
        } else if (instructions.isInstruction(operation)) {
            instruction(operation);
        } else if (assembly.controls().siliconCheck(operation, cursor)) {
            group = Group.CONTROL;
        } else {
            throw unknown(operation);
        }
    }

    private void instruction(String operation) {
        group = Group.INSTRUCTION;
        Section section = module.sections().active();
        if (section.makeEven()) {
            module.reporter().report(CodeMessages.ODD_INSTRUCTION);
        }
        section.checkEven(module.reporter());
        Location here = section.here();
        start = here;
        instructions.assemble(operation, cursor);
        assembly.siliconChecks().note(here);
        section.suggestAlignment(2);
        if (assembly.controls().wantsLines()) {
            assembly.sourceMap().add(here, module.reporter().line());
        }
    }

    private Abort unknown(String operation) {
        List<String> known = new ArrayList<>(directives.names());
        known.addAll(instructions.mnemonics());
        known.addAll(preprocessor.macroNames());
        Message message = operation.startsWith("$") ? MacroMessages.UNKNOWN_CONTROL : SyntaxMessages.UNKNOWN_OPERATION;
        return Problems.of(message, operation, Suggestions.hint(operation, known));
    }

    private void list(SourceLine written, Fields fields) {
        Location end = start == null ? null : start.section().here();
        boolean instruction = group == Group.INSTRUCTION && instructions.isInstruction(fields.operation());
        String mnemonic = instruction ? instructions.mnemonicOf(fields.operation()) : "";
        Symbol equated = group == Group.EQUATE ? module.symbols().find(fields.label()) : null;
        Expr value = equated == null ? null : equated.definition();
        listing.add(
                new Listing.Statement(module.reporter().line(), written.text(), group, mnemonic, start, end, value));
        readAhead.forEach(listing::add);
        readAhead.clear();
    }
}
