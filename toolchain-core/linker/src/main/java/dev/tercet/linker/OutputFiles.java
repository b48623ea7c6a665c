package dev.tercet.linker;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Limits;
import dev.tercet.base.diag.Position;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.tool.FileNames;
import dev.tercet.base.tool.MakeRule;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.formats.TargetDescription;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.Segment;
import dev.tercet.formats.hex.IntelHex;
import dev.tercet.formats.hex.SRecords;
import dev.tercet.formats.ieee.Ieee695;
import dev.tercet.linker.OutputRequest.Format;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Memory;
import dev.tercet.linker.board.Numbers;
import dev.tercet.linker.board.Space;
import dev.tercet.linker.image.Image;
import dev.tercet.linker.image.LoadImages;
import dev.tercet.linker.report.BoardReport;
import dev.tercet.linker.report.MapFile;
import dev.tercet.linker.script.Reference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The names of a link's results, and their writing. */
final class OutputFiles {
    private static final String XML = ":XML";

    /** A byte of the image is more than two characters of a hex file, and both are copied on their way there. */
    private static final long MEMORY_PER_HEX_BYTE = 16;

    private final CommandLine options;
    private final ToolContext context;
    private final List<OutputRequest> requests = new ArrayList<>();
    private final List<OutputRequest> chipRequests = new ArrayList<>();
    private final String first;
    private long hexBytes;

    OutputFiles(TaskOptions task, ToolContext context) {
        boolean relocatable = task.isRelocatable();
        this.options = task.options();
        this.context = context;
        for (String argument : options.get(LinkerOptions.OUTPUT)) {
            requests.add(OutputRequest.ofOutput(argument, task.name(), relocatable));
        }
        for (String argument : options.get(LinkerOptions.CHIP_OUTPUT)) {
            chipRequests.add(OutputRequest.ofChipOutput(argument));
        }
        if (relocatable && !chipRequests.isEmpty()) {
            throw new Abort(CommonMessages.BAD_OPTION_VALUE.of("-c", "a link that is not located has no chips"));
        }
        OutputRequest byDefault = OutputRequest.ofOutput("", task.name(), relocatable);
        if (requests.isEmpty() && chipRequests.isEmpty()) {
            requests.add(byDefault);
        }
        first = (requests.isEmpty() ? byDefault : requests.get(0)).file();
    }

    /** The name of the first result. */
    String first() {
        return first;
    }

    /** Announces the results, so that stale ones go if the link fails. */
    void expect() {
        for (OutputRequest request : requests) {
            context.outputs().expect(request.file());
        }
        for (String argument : mapArguments()) {
            context.outputs().expect(mapName(argument));
        }
    }

    void expectForBoard(Board board) {
        if (!isDevice()) {
            context.outputs().expect(FileNames.withExtension(first, ".mdf"));
        }
        for (OutputRequest request : chipRequests) {
            for (Memory memory : board.memories()) {
                if (memory.kind() != TargetDescription.Kind.RAM) {
                    context.outputs().expect(chipName(request, memory));
                }
            }
        }
    }

    void writeObject(ElfFile object) {
        byte[] bytes = object.write();
        for (OutputRequest request : requests) {
            context.outputs().put(request.file(), bytes);
        }
    }

    void writeImage(Image image, ElfFile executable) {
        Board board = image.layout().board();
        for (OutputRequest request : requests) {
            if (request.format() == Format.ELF) {
                context.outputs().put(request.file(), executable.write());
            } else if (request.format() == Format.IEEE) {
                context.outputs().put(request.file(), Ieee695.write(executable, FileNames.stem(request.file())));
            } else {
                Space space = space(board, request.space());
                OptionalLong entry =
                        space.equals(board.main()) ? image.symbols().entry() : OptionalLong.empty();
                writeHex(request.file(), request, LoadImages.inSpace(image, space), entry);
            }
        }
        for (OutputRequest request : chipRequests) {
            for (Memory memory : board.memories()) {
                List<Segment> segments = LoadImages.inMemory(image, memory);
                if (!segments.isEmpty()) {
                    writeHex(chipName(request, memory), request, segments, OptionalLong.empty());
                }
            }
        }
        if (!isDevice()) {
            put(FileNames.withExtension(first, ".mdf"), BoardReport.memoryDefinitions(board));
        }
    }

    /** Does nothing unless a map file is asked for. */
    void writeMap(Consumer<MapFile> contents) {
        if (options.has(LinkerOptions.MAP_FILE)) {
            MapFile map = new MapFile(options.get(LinkerOptions.MAP_FORMAT), options.words(), FileNames.stem(first));
            contents.accept(map);
            for (String argument : mapArguments()) {
                context.outputs().put(mapName(argument), map.write(isXml(argument)));
            }
        }
    }

    void writeDependencies(List<String> inputs) {
        if (options.has(LinkerOptions.DEPENDENCY_FILE)) {
            String name = options.get(LinkerOptions.DEPENDENCY_FILE);
            String target = options.has(LinkerOptions.MAKE_TARGET) ? options.get(LinkerOptions.MAKE_TARGET) : first;
            put(name.isEmpty() ? first + ".d" : name, MakeRule.write(target, inputs));
        }
    }

    private void writeHex(String name, OutputRequest request, List<Segment> segments, OptionalLong entry) {
        boolean intel = request.format() == Format.IHEX;
        int size = request.addressSize();
        long limit = intel ? IntelHex.limit(size) : SRecords.limit(size);
        for (Segment segment : segments) {
            if (segment.address() + segment.data().length > limit) {
                context.report(
                        LinkerMessages.ADDRESS_TOO_WIDE.of(Numbers.hex(Math.max(segment.address(), limit)), name));
                return;
            }
        }
        hexBytes +=
                segments.stream().mapToLong(segment -> segment.data().length).sum();
        Limits.checkMemory(MEMORY_PER_HEX_BYTE * hexBytes, "the records of '" + name + "'", null);
        OptionalLong start = options.get(LinkerOptions.HEX_FORMAT).contains("s") ? entry : OptionalLong.empty();
        context.outputs()
                .put(
                        name,
                        intel
                                ? IntelHex.write(segments, size, start)
                                : SRecords.write(segments, size, entry.orElse(0)));
    }

    private static Space space(Board board, String name) {
        Position place = new Position("command line", 1, 1);
        return name.isEmpty()
                ? board.main()
                : board.space(new Reference("space", List.of(name.split(":", -1)), "", place));
    }

    private String chipName(OutputRequest request, Memory memory) {
        String base = request.file().isEmpty() ? FileNames.withExtension(first, "") : request.file();
        return base + "_" + memory.name() + request.format().extension();
    }

    /** The option may be repeated, to get both forms; the last of each form counts. */
    private List<String> mapArguments() {
        List<String> arguments = new ArrayList<>();
        for (CommandLine.Item item : options.items()) {
            if (item.is(LinkerOptions.MAP_FILE)) {
                arguments.removeIf(earlier -> isXml(earlier) == isXml(item.text()));
                arguments.add(item.text());
            }
        }
        return arguments;
    }

    private String mapName(String argument) {
        String name = isXml(argument) ? argument.substring(0, argument.length() - XML.length()) : argument;
        return name.isEmpty() ? FileNames.withExtension(first, isXml(argument) ? ".mapxml" : ".map") : name;
    }

    private static boolean isXml(String argument) {
        return argument.toUpperCase(Locale.ROOT).endsWith(XML);
    }

    /** Nothing can be written beside {@code /dev/null}. */
    private boolean isDevice() {
        return FileNames.folder(first).equals("/dev/");
    }

    private void put(String name, String text) {
        context.outputs().put(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
