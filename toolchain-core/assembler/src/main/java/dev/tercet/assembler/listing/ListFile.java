package dev.tercet.assembler.listing;

import dev.tercet.assembler.directive.InstructionSet;
import dev.tercet.assembler.model.Declaration;
import dev.tercet.assembler.model.Evaluator;
import dev.tercet.assembler.model.Expr;
import dev.tercet.assembler.model.Image;
import dev.tercet.assembler.model.Location;
import dev.tercet.assembler.model.Ranges;
import dev.tercet.assembler.model.Section;
import dev.tercet.assembler.model.Strings;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.Directives.Group;
import dev.tercet.assembler.text.SourceLine;
import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.Tool;
import dev.tercet.base.tool.ToolHelp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the list file and the summary of sections. */
public final class ListFile {
    private static final int BYTES_PER_ROW = 4;
    private static final int CHARACTERS_PER_ROW = 16;
    private static final int SOURCE_COLUMN = 32;
    private static final int TAB = 8;

    /** A section's code, and how far the listing has come in it. */
    private static final class Progress {
        private final Image image;
        private final BitSet relocated = new BitSet();
        private long cycles;
        private int lastInstruction = -1;
        private int afterLastInstruction = -1;

        Progress(Image image) {
            this.image = image;
            image.holes().forEach(hole -> relocated.set(hole.offset()));
        }
    }

    private final String tool;
    private final InstructionSet instructions;
    private final Evaluator evaluator;
    private final Pages pages;
    private final Map<Section, Progress> sections = new LinkedHashMap<>();
    private final IdentityHashMap<SourceLine, List<Diagnostic>> notes = new IdentityHashMap<>();
    private String file = "";

    public ListFile(Tool tool, Listing listing, List<Image> images, InstructionSet instructions, Evaluator evaluator) {
        this.tool = tool.name();
        this.instructions = instructions;
        this.evaluator = evaluator;
        this.pages = new Pages(ToolHelp.version(tool).strip());
        images.forEach(image -> sections.put(image.section(), new Progress(image)));
        for (Listing.Note note : listing.notes()) {
            notes.computeIfAbsent(note.line(), line -> new ArrayList<>()).add(note.diagnostic());
        }
        // The controls at the top of a source already shape the page that they are on.
        int opening =
                (int) listing.items().stream().takeWhile(ListFile::opensSource).count();
        for (Listing.Item item : listing.items().subList(0, opening)) {
            if (item instanceof Listing.Page page) {
                pages.change(page.layout(), false);
            }
        }
        for (int i = 0; i < listing.items().size(); i++) {
            Listing.Item item = listing.items().get(i);
            if (item instanceof Listing.Line line) {
                list(line);
            } else if (item instanceof Listing.Page page && i >= opening) {
                pages.change(page.layout(), page.eject());
            } else if (item instanceof Listing.Raw raw) {
                pages.raw(raw.text());
            }
        }
        listing.notes().forEach(note -> listNotes(note.line()));
    }

    /** The list file, as byte text. */
    public String text() {
        return pages.text();
    }

    /** A table of the sections with their sizes and cycles, as byte text. */
    public String summary() {
        StringBuilder text = new StringBuilder("Section summary\n\nTYPE       SIZE   CYCLES  NAME\n");
        long bytes = 0;
        long cycles = 0;
        for (Progress progress : sections.values()) {
            Section section = progress.image.section();
            Declaration declaration = section.declaration();
            text.append(summaryRow(declaration.kind().name(), section.size(), progress.cycles, declaration.name()));
            bytes += declaration.kind() == Declaration.Kind.DEBUG ? 0 : section.size();
            cycles += progress.cycles;
        }
        return text.append(summaryRow("", bytes, cycles, "in all")).toString();
    }

    private static boolean opensSource(Listing.Item item) {
        if (item instanceof Listing.Line line) {
            return line.statement().group() == Group.CONTROL
                    || new Cursor(line.statement().written()).atEnd();
        }
        return !(item instanceof Listing.Page page && page.eject());
    }

    private static String summaryRow(String kind, long bytes, long cycles, String name) {
        return String.format(Locale.ROOT, "%-5s %9d %8d  %s\n", kind, bytes, cycles, name);
    }

    private void list(Listing.Line item) {
        Listing.Statement statement = item.statement();
        Location from = statement.from();
        Location to = statement.to();
        Progress progress = from == null ? null : sections.get(from.section());
        if (progress != null && from != null && to != null && to.offset() > from.offset()) {
            listCode(item, progress, from.offset(), to.offset());
        } else if (item.shown() && isShown(statement, item.flags())) {
            source(item, "", equateValue(item), "", text(item));
        }
        listNotes(statement.line());
    }

    private void listNotes(SourceLine line) {
        for (Diagnostic diagnostic : Objects.requireNonNullElse(notes.remove(line), List.<Diagnostic>of())) {
            SourceText.fromUnicode(diagnostic.render(tool)).lines().forEach(pages::row);
        }
    }

    private void listCode(Listing.Line item, Progress progress, int from, int to) {
        Listing.Statement statement = item.statement();
        List<InstructionSet.Decoded> decoded = List.of();
        String cycles = "";
        if (statement.group() == Group.INSTRUCTION) {
            int previous = progress.afterLastInstruction == from ? progress.lastInstruction : -1;
            decoded = instructions.decode(progress.image, previous, from, to);
            int own = decoded.stream().mapToInt(InstructionSet.Decoded::cycles).sum();
            progress.cycles += own;
            progress.lastInstruction = decoded.size() == 1 ? from : -1;
            progress.afterLastInstruction = to;
            cycles = has(item, 'y') && instructions.countsCycles()
                    ? String.format(Locale.ROOT, "%2d %4d", own, progress.cycles)
                    : "";
        }
        if (!item.shown()) {
            return;
        }
        boolean generic = !decoded.isEmpty()
                && (decoded.size() > 1 || !decoded.get(0).mnemonic().equals(statement.mnemonic()));
        String replacement = decoded.stream().map(InstructionSet.Decoded::text).collect(Collectors.joining(" / "));
        String text = generic && !has(item, 'i') ? "\t" + replacement : text(item);
        boolean reserved = statement.group() == Group.SPACE;
        pages.expect(reserved ? 0 : (long) (to - from) / BYTES_PER_ROW * CHARACTERS_PER_ROW);
        String code = reserved ? "" : code(item, progress, from, to);
        source(item, address(progress, from), code, cycles, isShown(statement, item.flags()) ? text : "");
        if (reserved) {
            pages.row("   | RESERVED");
            pages.row(address(progress, to - 1));
        }
        for (int at = from + BYTES_PER_ROW; at < to && !reserved; at += BYTES_PER_ROW) {
            pages.row(address(progress, at) + " " + code(item, progress, at, to));
        }
        if (generic && has(item, 'g') && has(item, 'i')) {
            pages.row(" ".repeat(SOURCE_COLUMN) + "; " + replacement);
        }
    }

    private static String address(Progress progress, int offset) {
        Section section = progress.image.section();
        return String.format(Locale.ROOT, "%04X", (section.base() + offset) / section.unit());
    }

    private static String code(Listing.Line item, Progress progress, int from, int to) {
        int end = Math.min(to, from + BYTES_PER_ROW);
        byte[] bytes = progress.image.bytes();
        String hex = bytes.length == 0
                ? "00".repeat(end - from)
                : HexFormat.of().withUpperCase().formatHex(bytes, from, end);
        return has(item, 'r') && !progress.relocated.get(from, end).isEmpty() ? hex + " r" : hex;
    }

    private String equateValue(Listing.Line item) {
        Expr expr = item.statement().value();
        if (expr == null || !has(item, 'v')) {
            return "";
        }
        try {
            Value value = evaluator.quietly(() -> expr.evaluate(evaluator));
            if (value instanceof Value.Int number) {
                long bits = Ranges.fits(number.value(), 32) ? number.value() & 0xFFFF_FFFFL : number.value();
                return String.format(Locale.ROOT, "=%08X", bits);
            }
            return value instanceof Value.Real ? "=" + Strings.show(value) : "";
        } catch (Abort reportedBefore) {
            return "";
        }
    }

    private static String text(Listing.Line item) {
        Listing.Statement statement = item.statement();
        return has(item, 'z') || statement.line().caller() != null
                ? statement.line().text()
                : statement.written();
    }

    private static boolean has(Listing.Line item, char flag) {
        return item.flags().indexOf(flag) >= 0;
    }

    private static boolean isShown(Listing.Statement statement, String flags) {
        String needed = switch (statement.group()) {
            case CONTROL -> "c";
            case SECTION -> "d";
            case SYMBOL -> "e";
            case MACRO -> "m";
            case CONDITION -> "p";
            case EQUATE -> "q";
            default -> statement.written().isBlank() ? "n" : "";
        };
        return flags.contains(needed) && (statement.line().caller() == null || flags.contains("x"));
    }

    private void source(Listing.Line item, String address, String code, String cycles, String text) {
        SourceLine line = item.statement().line();
        SourceLine origin = line.origin();
        if (has(item, 'l') && !origin.file().equals(file)) {
            pages.row(" ".repeat(SOURCE_COLUMN) + "; file " + SourceText.fromUnicode(origin.file()));
        }
        file = origin.file();
        String prefix = String.format(
                Locale.ROOT,
                "%-18s%-7s%6d%s",
                String.format(Locale.ROOT, "%-4s %s", address, code),
                cycles,
                origin.number(),
                line.caller() == null ? " " : "+");
        String rest = withoutTabs(text);
        int room = has(item, 'w') ? pages.width() - SOURCE_COLUMN : Integer.MAX_VALUE;
        int at = 0;
        do {
            int end = at + Math.min(room, rest.length() - at);
            pages.row((at == 0 ? prefix : " ".repeat(SOURCE_COLUMN)) + rest.substring(at, end));
            at = end;
        } while (at < rest.length());
    }

    private static String withoutTabs(String text) {
        StringBuilder expanded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            expanded.append(c == '\t' ? " ".repeat(TAB - expanded.length() % TAB) : String.valueOf(c));
        }
        return expanded.toString();
    }
}
